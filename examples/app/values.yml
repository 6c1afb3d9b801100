domain: '{{ deployment }}.example.com'
replicas: "{{ 2 if deployment == 'production' else 1 }}"
db:
  image:
    repository: postgres
    tag: '17'
