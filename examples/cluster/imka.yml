# yaml-language-server: $schema=../../schemas/imka.schema.json
# Production, staging and a preview for each pull request, behind one proxy.
# Point example.com and *.example.com at the proxy's node, and run "imka apply imka.yml production", or "… staging".
# For previews, give this file as the frame in ../workflows/preview.yml. They need the proxy to be running.
stacks:
  proxy:
    frame: ../proxy # or ../traefik
    shared: true
    set: { email: ops@example.com }

  app:
    frame: ../app
    set:
      domain: "{{ 'example.com' if deployment == 'production' else deployment ~ '.example.com' }}"
    # The application learns the proxy's network, and is deployed once the proxy runs.
    imports: { proxy: proxy }
