name: app
description: A web application that is built from src/, with PostgreSQL and a migration, behind the proxy.
compose_templates: [stack.yml.j2]
strict: true
typed_values: true
exports:
  url: https://{{ domain }}
