// Swagger UI reads any text as UTF-8, which would corrupt a file that keeps its own encoding.
async function fetchFilesAsBytes(url, request) {
  const response = await fetch(url, request);
  if (!response.headers.get("Content-Disposition")?.startsWith("attachment")) return response;
  const headers = new Headers(response.headers);
  headers.set("Content-Type", "application/octet-stream");
  return new Response(response.body, { status: response.status, headers });
}

// It offers each media type of a reply as an Accept header, but these come only with `format=original`.
const withoutOwnFormats = (key, value) => (/macroEnabled|opendocument/.test(key) ? undefined : value);

fetch("openapi.json")
  .then((response) => response.text())
  .then((text) => {
    const spec = JSON.parse(text, withoutOwnFormats);
    spec.servers = spec.servers.map((server) => ({ ...server, url: new URL(server.url, location.href).href.replace(/\/$/, "") }));
    SwaggerUIBundle({
      spec,
      dom_id: "#swagger-ui",
      validatorUrl: null, // the default would send the spec's address to another host
      tryItOutEnabled: true,
      requestInterceptor: (request) => Object.assign(request, { userFetch: fetchFilesAsBytes }),
    });
  });
