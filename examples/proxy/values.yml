image: traefik:v3.6
# Let's Encrypt writes here about certificates that are about to expire.
email: admin@example.com
log_level: INFO
