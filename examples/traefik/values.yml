image:
  repository: traefik
  tag: v3.6
# For the account at Let's Encrypt.
email: admin@example.com
