SwaggerUIBundle({
  url: new URL("openapi.yaml", location.href).href,
  dom_id: "#swagger-ui",
  validatorUrl: null, // the default would send the spec's address to another host
  tryItOutEnabled: true,
});
