image:
  repository: caddy
  tag: '2.10'
# For the account at Let's Encrypt.
email: admin@example.com
# Caddy signs the certificates itself, for a swarm that the internet cannot reach.
local_certs: false
