"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_start = require("./start.part.js");
const require_git = require("./git.part.js");
const require_deployment = require("./deployment.part.js");
function manifest(name) {
	return `# yaml-language-server: $schema=https://raw.githubusercontent.com/imka/action/v1/schemas/frame.schema.json
name: ${name}
compose_templates: [stack.yml.j2]
# Printing a value that does not exist is an error.
strict: true
# A value that is one whole {{ }} keeps its type, and does not become text.
typed_values: true
`;
}
function starterFrame(name) {
	return new Map(Object.entries({
		"frame.yml": manifest(name),
		"values.yml": `# Defaults. Override them with -f FILE or --set KEY=VALUE.
# Renovate finds and updates an image in this form.
image: { repository: busybox, tag: '1.37' }
replicas: 1
port: 8080
title: Hello from {{ deployment_fullname }}
`,
		"stack.yml.j2": `services:
  web:
    image: {{ (image if image is string else image.repository ~ ':' ~ image.tag) | quote }}
    command: [httpd, -f, -p, '80', -h, /srv/site]
    stop_signal: SIGKILL # BusyBox's httpd ignores SIGTERM
    ports:
      - '{{ port }}:80'
    configs:
      # Each file in site/ becomes a Swarm config, and editing one updates the service.
      - type: imka
        source: site
        target: /srv/site
        template: { enabled: true, white_list: ['**/*.j2'], drop_extension: true }
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, 'http://127.0.0.1/']
      interval: 3s
    deploy:
      replicas: {{ replicas }}
`,
		"site/index.html.j2": "<!doctype html>\n<title>{{ title | e }}</title>\n<h1>{{ title | e }}</h1>\n"
	}));
}
function frameFromCompose(name, { name: file, text }) {
	const jinjaMark = new RegExp(`(${/\{\{\s*\.(?:Service|Node|Task)\.\w+\s*\}\}/.source})|\\{+[{%#]`, "g");
	const template = file.endsWith(".j2") ? text : text.replace(jinjaMark, (mark, kept) => kept ?? `{% raw %}${mark}{% endraw %}`);
	return new Map(Object.entries({
		"frame.yml": manifest(name),
		"values.yml": "# Move what differs between deployments here, and print it in stack.yml.j2 as {{ key | quote }}.\n",
		"stack.yml.j2": template
	}));
}
async function starterWorkflow(name, folder, environment) {
	const git = require_git.Git.in(require_start.nearestFolder((0, node_path.resolve)(folder)), environment);
	const top = await git.text("rev-parse", "--show-toplevel").catch(require_git.ignoreFailure) ?? process.cwd();
	if (!require_start.isWithin(top, require_start.realPathOf(folder))) throw new require_start.ImkaError(`"${folder}" is neither in a git repository nor in the working folder`, { hint: "a workflow can only deploy a frame of its own repository, so make the frame there" });
	const frame = (0, node_path.relative)(top, require_start.realPathOf(folder)).replaceAll(node_path.sep, "/") || ".";
	return {
		path: (0, node_path.relative)(".", (0, node_path.join)(top, ".github", "workflows", `${name}.yml`)),
		text: workflowText(name, frame, await mainBranch(git))
	};
}
async function mainBranch(git) {
	const ask = (...args) => git.text(...args).catch(require_git.ignoreFailure);
	const ofOrigin = await ask("symbolic-ref", "--short", "refs/remotes/origin/HEAD");
	if (ofOrigin) return ofOrigin.slice(7);
	for (const usual of ["main", "master"]) if (await ask("rev-parse", "--verify", `refs/heads/${usual}`)) return usual;
	return await ask("symbolic-ref", "--short", "HEAD") ?? "main";
}
function workflowText(name, frame, branch) {
	return `name: ${yamlText(`Deploy ${name}`)}
on:
  pull_request: # comments what will change
  push: # deploys, and waits until it is running
    branches: [${yamlText(branch)}]
permissions:
  contents: read
  pull-requests: write
concurrency: \${{ github.workflow }}-\${{ github.ref }}
jobs:
  imka:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: imka/action@v1
        with:
          frame: ${yamlText(frame)}
          deployment: prod
          docker-host: \${{ vars.DOCKER_HOST }} # such as ssh://deploy@swarm.example.com
          ssh-key: \${{ secrets.SSH_KEY }}
          ssh-known-hosts: \${{ vars.KNOWN_HOSTS }}
`;
}
function yamlText(text) {
	return /^[a-z]([\w ./-]*\w)?$/i.test(text) && !/^(true|false|null)$/i.test(text) ? text : JSON.stringify(text);
}
var RecordedFiles = class extends require_start.FrameFiles {
	edited;
	read = new Map();
	constructor(edited = new Map()) {
		super(process.cwd());
		this.edited = edited;
	}
	readBytes(path, from) {
		const bytes = this.edited.get(path) ?? super.readBytes(path, from);
		this.read.set(path, bytes);
		return bytes;
	}
};
async function frameFromProject(project, context) {
	const { name, from, folder } = project;
	const [main, home] = [(0, node_path.resolve)(from), (0, node_path.dirname)((0, node_path.resolve)(from))];
	const source = require_start.readSource(from);
	const { files, edited } = await convertWithoutPorts(project, context) ?? await convert(project, context);
	const text = edited.get(main);
	const contents = frameFromCompose(name, text ? require_start.decodeSource(text, from) : source);
	files.read.delete(main);
	if (files.read.has((0, node_path.join)(home, ".env"))) {
		const hint = `pass --env-file ${(0, node_path.join)(folder, ".env")}, or move its variables to values.yml`;
		context.reporter.warn({
			rule: "env-file",
			message: "a frame does not read .env by itself",
			hint
		});
	}
	for (const [path, bytes] of home === (0, node_path.resolve)(folder) ? [] : files.read) {
		if (!require_start.isWithin(home, path)) {
			const message = `"${files.nameOf(path)}" is outside the Compose file's folder, so it cannot be copied into the frame`;
			throw new require_start.ImkaError(message, { hint: `make the frame in place: imka init ${(0, node_path.dirname)(from)} --from ${from}` });
		}
		contents.set((0, node_path.relative)(home, path), edited.get(path) ?? bytes);
	}
	return contents;
}
async function convert(project, context) {
	const files = new RecordedFiles();
	const rendering = await render(project, files, context);
	const edited = await editedFiles(project, rendering, files, context);
	keepBuilds(project, rendering, files, edited);
	return {
		files,
		edited
	};
}
function keepBuilds({ from, folder }, { compose }, files, edited) {
	const names = [...compose.builds.keys()].map((name) => compose.placeOf([
		"services",
		name,
		"build",
		"context"
	])?.file);
	for (const [path, bytes] of files.read) {
		const [name, copy] = [files.nameOf(path), (0, node_path.resolve)(folder, (0, node_path.relative)((0, node_path.dirname)(from), path))];
		if (copy === path || !names.includes(name)) continue;
		const text = require_start.rebaseBuilds(require_start.decodeSource(edited.get(path) ?? bytes, name).text, (0, node_path.dirname)(path), (0, node_path.dirname)(copy));
		if (text === void 0) throw new require_start.ImkaError("its builds cannot be pointed at the project, since it is not strictly YAML", {
			place: { file: name },
			hint: `make the frame in place: imka init ${(0, node_path.dirname)(from)} --from ${from}`
		});
		edited.set(path, Buffer.from(text));
	}
}
async function convertWithoutPorts(project, context) {
	const findings = [];
	const reporter = require_start.override(context.reporter, { warn: (finding) => void findings.push(finding) });
	try {
		const converted = await convert({
			...project,
			dropLoopbackPorts: true
		}, {
			...context,
			reporter
		});
		for (const finding of findings) context.reporter.warn(finding);
		return converted;
	} catch (error) {
		if (error instanceof require_start.ImkaError) return void 0;
		throw error;
	}
}
function render(project, files, context) {
	const { from, name, convertBinds, dropLoopbackPorts } = project;
	const options = {
		frame: from,
		deployment: name,
		profiles: ["*"],
		convertBinds,
		dropLoopbackPorts,
		target: {}
	};
	return require_deployment.withDeployment(options, context, {}, (deployment) => require_start.renderStack({
		...deployment,
		frame: {
			...deployment.frame,
			files
		}
	}, options, context));
}
async function editedFiles(project, converted, files, context) {
	const edited = new Map();
	const { conversions } = converted.compose;
	const isInPlace = (0, node_path.dirname)((0, node_path.resolve)(project.from)) === (0, node_path.resolve)(project.folder);
	for (const [path, bytes] of files.read) {
		const name = files.nameOf(path);
		const own = conversions.filter(({ node }) => node.place.file === name);
		const isMain = path === (0, node_path.resolve)(project.from);
		const volumes = isMain ? require_start.volumesToDeclare(conversions) : [];
		if (own.length === 0 && volumes.length === 0) continue;
		if (isInPlace && !isMain) throw cannotWrite(own, "init overwrites nothing");
		if (path.endsWith(".j2")) throw cannotWrite(own, "the file is a template");
		const text = require_start.rewriteCompose(require_start.decodeSource(bytes, name).text, own, volumes);
		if (text === void 0) throw cannotWrite(own, "it is an anchor, or the file is not strictly YAML");
		edited.set(path, Buffer.from(text));
	}
	if (edited.size === 0) return edited;
	const reporter = require_start.override(context.reporter, { warn: () => void 0 });
	const result = await render({
		...project,
		convertBinds: false,
		dropLoopbackPorts: false
	}, new RecordedFiles(edited), {
		...context,
		reporter
	});
	const different = Object.keys(converted.stack.file.services).find((service) => !require_start.sameJson(comparable(converted, service), comparable(result, service)));
	if (different) throw cannotWrite(conversions, `${different} shares its keys with another service`);
	return edited;
}
function comparable({ stack }, name) {
	const service = stack.file.services[name];
	const byTarget = (references = []) => Object.fromEntries(references.map((reference) => [reference.target ?? reference.source, reference]));
	return {
		...service,
		configs: byTarget(service?.configs),
		secrets: byTarget(service?.secrets)
	};
}
function cannotWrite([first], why) {
	return new require_start.ImkaError(`a converted bind cannot be written into the frame, since ${why}`, {
		place: first?.node.place,
		hint: "run init without --convert-binds, and pass that flag to diff and apply instead"
	});
}
async function init(options, context) {
	const { folder, from, convertBinds, workflow: withWorkflow } = options;
	if (convertBinds && !from) throw new require_start.ImkaError("--convert-binds needs a Compose file", { hint: "name one with --from" });
	const name = (0, node_path.basename)((0, node_path.resolve)(folder)).replace(/[^A-Za-z0-9]+/g, "-").replace(/^-|-$/g, "") || "app";
	const contents = from ? await frameFromProject({
		name,
		folder,
		from,
		convertBinds
	}, context) : starterFrame(name);
	const workflow = withWorkflow ? await starterWorkflow(name, folder, context.environment) : void 0;
	if (workflow) contents.set((0, node_path.relative)(folder, workflow.path), workflow.text);
	const files = [...contents.keys()].map((path) => (0, node_path.join)(folder, path));
	try {
		const taken = [...files, (0, node_path.join)(folder, "frame.yaml")].find((file) => (0, node_fs.lstatSync)(file, { throwIfNoEntry: false }));
		if (taken) throw new require_start.ImkaError(`"${taken}" exists, and init overwrites nothing`, { hint: "choose another folder" });
		for (const [path, data] of contents) {
			(0, node_fs.mkdirSync)((0, node_path.dirname)((0, node_path.join)(folder, path)), { recursive: true });
			(0, node_fs.writeFileSync)((0, node_path.join)(folder, path), data);
		}
	} catch (cause) {
		throw cause instanceof require_start.ImkaError ? cause : new require_start.ImkaError(`cannot write to "${folder}": ${require_start.messageOf(cause)}`, { cause });
	}
	return {
		folder,
		name,
		files,
		workflow: workflow?.path
	};
}
exports.init = init;
