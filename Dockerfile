ARG BASE_IMAGE=python:3.12-slim

FROM ${BASE_IMAGE} AS build
WORKDIR /source
COPY pyproject.toml constraints.txt README.md ./
COPY grammar grammar
COPY rules rules
COPY service service
RUN python -m venv /opt/couplint && /opt/couplint/bin/pip install --no-cache-dir --constraint constraints.txt .

FROM ${BASE_IMAGE}
COPY --from=build /opt/couplint /opt/couplint
ENV PATH=/opt/couplint/bin:$PATH COUPLINT_HOST=0.0.0.0
USER 10001:10001
EXPOSE 8000
HEALTHCHECK --interval=15s --timeout=5s --start-period=10s CMD ["python", "-m", "couplint.rest.server.port"]
ENTRYPOINT ["couplint"]
CMD ["serve"]
