name: proxy
description: Caddy, with HTTPS. A service on its network with the alias DOMAIN.invalid gets the requests for DOMAIN on port 8000.
compose_templates: [stack.yml.j2]
strict: true
exports:
  network: '{{ deployment_fullname }}_public'
