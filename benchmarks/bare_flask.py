"""The baseline for throughput: one Flask route, with couplint's gunicorn settings and the stock gevent worker."""

import click
from flask import Flask

from couplint.rest.server.master import Server, gunicorn_options
from couplint.rest.settings import Settings

app = Flask(__name__)


@app.get("/v1/validate")
def validate() -> dict[str, bool]:
    return {"valid": True}


@click.command()
@click.option("--port", type=int)
@click.option("--workers", type=int)
def main(port: int, workers: int) -> None:
    settings = Settings()
    Server(app, gunicorn_options("127.0.0.1", port, workers, settings) | {"worker_class": "gevent"}, settings).run()


if __name__ == "__main__":
    main()
