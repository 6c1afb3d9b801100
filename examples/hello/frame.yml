name: hello
compose_templates: [stack.yml.j2]
strict: true
