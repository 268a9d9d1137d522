// Without validatorUrl: null, the page would send the contract's address to another host.
SwaggerUIBundle({ url: "/openapi.yaml", dom_id: "#reference", deepLinking: true, validatorUrl: null });
