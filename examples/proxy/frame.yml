name: proxy
description: Traefik with Let's Encrypt. Other stacks join its network and are routed by their labels.
compose_templates: [stack.yml.j2]
strict: true
exports:
  network: '{{ deployment_fullname }}_public'
  resolver: letsencrypt
