image:
  name: registry.example.com/acme/app
  tag: latest
domain: '{{ deployment }}.example.com'
replicas: 1
log_level: info

db:
  image: postgres:17
  name: app
  # Give it with --secret-env db.password=VARIABLE. Without it, apply stops.
  password: ''
  # A volume is local to its node, so the database must always run on the same one.
  placement: node.role==manager
