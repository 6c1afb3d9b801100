"use strict";
const require_start = require("./start.part.js");
const require_release = require("./release.part.js");
const require_engine = require("./engine.part.js");
const require_store = require("./store.part.js");
let node_timers_promises = require("node:timers/promises");
let node_zlib = require("node:zlib");
function pause(milliseconds, signal) {
	return (0, node_timers_promises.setTimeout)(milliseconds, void 0, { signal }).catch(() => void 0);
}
const BATCH_OBJECTS = 100;
const BATCH_BYTES = 2e6;
async function readInventory(swarm, stack) {
	const read = async (kind) => {
		const found = await swarm.ofStack(kind, stack);
		return new Map(found.filter(({ Spec }) => !Spec.Labels?.[require_store.stateLabels.stack]).map((object) => [object.Spec.Name, object]));
	};
	const [configs, secrets] = await Promise.all([read("configs"), read("secrets")]);
	return {
		configs,
		secrets
	};
}
async function withStrays(swarm, stack, inventory) {
	const strays = await swarm.engine.list("configs", { label: [`${require_start.labels.deployment}=${stack}`] });
	return {
		...inventory,
		configs: new Map([...inventory.configs, ...strays.map((config) => [config.Spec.Name, config])])
	};
}
async function findObject(swarm, kind, name) {
	const found = await swarm.engine.get(`/${kind}/${encodeURIComponent(name)}`).catch(require_engine.allow(404));
	return found?.Spec.Name === name ? found : void 0;
}
async function findObjects(swarm, kind, names) {
	const found = new Map();
	for (const batch of batchesOf(names, () => 0)) for (const object of await Promise.all(batch.map((name) => findObject(swarm, kind, name)))) if (object) found.set(object.Spec.Name, object);
	return found;
}
function mountedObjects(services) {
	const containers = Array.from(services.values(), ({ Spec }) => Spec.TaskTemplate.ContainerSpec);
	return {
		configs: new Map(containers.flatMap((spec) => spec?.Configs ?? []).map((one) => [one.ConfigName, one.ConfigID])),
		secrets: new Map(containers.flatMap((spec) => spec?.Secrets ?? []).map((one) => [one.SecretName, one.SecretID]))
	};
}
async function createObjects(swarm, stack, contents, services) {
	const ids = mountedObjects(services);
	const byId = new Map(contents.map((content) => [require_start.idOf(content), content]));
	const missing = stack.objects.flatMap((object) => {
		const content = byId.get(require_start.idOf(object));
		return content && !content.generate && !ids[object.kind].has(object.name) ? [{
			object,
			content
		}] : [];
	});
	const created = [];
	const create = async ({ kind, name, hash }, content) => {
		const spec = {
			Name: name,
			Labels: {
				...content.labels,
				[require_start.NAMESPACE_LABEL]: stack.name,
				...content.explicitName && { [require_start.labels.hash]: hash }
			},
			Data: content.data.toString("base64"),
			Templating: content.templateDriver && { Name: content.templateDriver }
		};
		try {
			const answer = await swarm.engine.post(`/${kind}/create`, spec).catch(require_engine.allow(409));
			if (!answer) return;
			created.push(`/${kind}/${answer.ID}`);
			ids[kind].set(name, answer.ID);
		} catch (error) {
			if (!(error instanceof require_engine.Refusal)) throw error;
			throw new require_start.ImkaError(`Swarm refuses the ${require_start.singular[kind]} "${content.source}": ${error.reason}`, { place: content.place });
		}
	};
	for (const batch of batchesOf(missing, ({ content }) => content.data.length)) {
		const failure = (await Promise.allSettled(batch.map(({ object, content }) => create(object, content)))).find((outcome) => outcome.status === "rejected");
		if (!failure) continue;
		await deleteAll(swarm, created);
		throw failure.reason;
	}
	return ids;
}
async function deleteAll(swarm, paths) {
	const reasons = [];
	const keepReason = (error) => {
		if (!(error instanceof require_engine.Refusal)) throw error;
		reasons.push(error.reason);
	};
	for (const batch of batchesOf(paths, () => 0)) await Promise.all(batch.map((path) => swarm.engine.delete(path).catch(keepReason)));
	return reasons;
}
function pathsOf(inventory, keep = () => false) {
	return require_start.kinds.flatMap((kind) => [...inventory[kind]].flatMap(([name, { ID }]) => keep(kind, name) ? [] : [`/${kind}/${ID}`]));
}
function* batchesOf(items, sizeOf) {
	let batch = [];
	let size = 0;
	for (const item of items) {
		batch.push(item);
		if ((size += sizeOf(item)) < BATCH_BYTES && batch.length < BATCH_OBJECTS) continue;
		yield batch;
		[batch, size] = [[], 0];
	}
	yield batch;
}
const LOOK_EVERY = 2e3;
function readNodes(swarm) {
	return swarm.engine.get("/nodes");
}
function readNodesIfAllowed(swarm) {
	return readNodes(swarm).catch(require_engine.allow(403));
}
async function watchNodes(swarm, ids, signal, onDown) {
	for (await pause(LOOK_EVERY, signal); !signal.aborted; await pause(LOOK_EVERY, signal)) {
		const dead = (await readNodes(swarm).catch(() => [])).find((node) => ids.includes(node.ID) && require_start.isDown(node));
		if (dead) return onDown(dead);
	}
}
const MARK = "imka-early";
function withEarlyNames(job, dependencies) {
	const networks = job.TaskTemplate.Networks?.map(({ Target }) => Target) ?? [];
	const entries = dependencies.flatMap(({ Spec, tasks }) => {
		return newestOf(tasks).flatMap(({ NetworksAttachments = [] }) => NetworksAttachments).filter(({ Network }) => networks.includes(Network.Spec.Name)).flatMap(({ Network, Addresses: [address] = [] }) => {
			const aliases = Spec.TaskTemplate.Networks?.find(({ Target }) => Target === Network.ID)?.Aliases ?? [];
			return address ? [Spec.Name, ...aliases].map((name) => `${address.replace(/\/.*/, "")} ${name} ${MARK}`) : [];
		});
	});
	return entries.length > 0 ? withHosts(job, [...hostsOf(job), ...entries]) : job;
}
function newestOf(tasks) {
	const inState = (state) => tasks.filter(({ Status, DesiredState }) => Status.State === state && DesiredState === "running");
	return inState("starting").length > 0 ? inState("starting") : inState("running");
}
function withoutEarlyNames(spec) {
	const own = hostsOf(spec).filter((entry) => !entry.endsWith(` ${MARK}`));
	return own.length < hostsOf(spec).length ? withHosts(spec, own) : spec;
}
function hostsOf({ TaskTemplate }) {
	return TaskTemplate.ContainerSpec?.Hosts ?? [];
}
function withHosts(spec, Hosts) {
	const container = spec.TaskTemplate.ContainerSpec;
	return {
		...spec,
		TaskTemplate: {
			...spec.TaskTemplate,
			ContainerSpec: container && {
				...container,
				Hosts
			}
		}
	};
}
const QUICK = 0xee6b281;
function withQuickCheck(spec) {
	const check = spec.TaskTemplate.ContainerSpec?.Healthcheck;
	return spec.UpdateConfig?.Order === "start-first" && check?.StartPeriod && !check.StartInterval ? withStartInterval(spec, QUICK) : spec;
}
function withoutQuickCheck(spec) {
	return (spec.TaskTemplate.ContainerSpec?.Healthcheck)?.StartInterval === QUICK ? withStartInterval(spec, void 0) : spec;
}
function withStartInterval(spec, StartInterval) {
	const container = spec.TaskTemplate.ContainerSpec;
	const ContainerSpec = container && {
		...container,
		Healthcheck: {
			...container.Healthcheck,
			StartInterval
		}
	};
	return {
		...spec,
		TaskTemplate: {
			...spec.TaskTemplate,
			ContainerSpec
		}
	};
}
const spokenNames = {
	Env: "environment",
	Args: "command",
	Mounts: "volumes",
	EndpointSpec: "ports"
};
function driftOf(released, found) {
	const [spec, live] = [withoutQuickCheck(released.spec), withoutQuickCheck(found)];
	if (require_start.isVerbatim(spec, live)) return [];
	const asReleased = (of) => withoutEarlyNames(require_start.homeOf(spec) ? of : require_start.withoutHome(of));
	const comparable = (of) => comparableSpec(asReleased(of), spec.Mode.Replicated?.Replicas === 0);
	if (require_start.isParked(live) && require_start.sameJson(comparable(require_start.parked(spec)), comparable(live))) return [];
	const reasons = [];
	const others = new Set();
	for (const { path, before = 0, after = 0 } of require_start.differences(comparable(spec), comparable(live))) {
		const [key = ""] = path.map(String).filter((step) => step !== "TaskTemplate" && step !== "ContainerSpec");
		if (key === "Image") {
			const reason = require_start.imageReason(require_start.imageOf(live), require_start.imageOf(spec));
			reasons.push({
				...reason,
				kind: "image",
				what: `drift in ${reason.what}`
			});
		} else if (path.at(-1) === "Replicas") reasons.push({
			kind: "replicas",
			what: "drift in replicas",
			from: JSON.stringify(after),
			to: JSON.stringify(before),
			keepsTasks: true
		});
		else others.add(spokenNames[key] ?? key.replace(/(?<=[a-z])[A-Z]/g, "_$&").toLowerCase());
	}
	const variables = require_start.differences(require_start.environmentOf(live), require_start.environmentOf(spec)).map(({ path }) => String(path[0]));
	if (variables.length > 0 && others.delete("environment")) reasons.push({
		kind: "spec",
		what: "drift in environment",
		which: variables
	});
	if (others.size === 0) return reasons;
	const keepsTasks = require_start.sameTask(spec.TaskTemplate, live.TaskTemplate) && !others.has("ports");
	return [...reasons, {
		kind: "spec",
		what: "drift in",
		which: [...others],
		...keepsTasks && { keepsTasks }
	}];
}
function comparableSpec(spec, mayBeScaled) {
	const { ContainerSpec: container, Placement } = spec.TaskTemplate;
	const Labels = { ...spec.Labels };
	delete Labels[require_start.labels.resumed];
	return require_start.withoutBlanks({
		...spec,
		Labels,
		Mode: mayBeScaled ? void 0 : spec.Mode,
		TaskTemplate: {
			...spec.TaskTemplate,
			ContainerSpec: {
				...container,
				Mounts: require_start.unordered(container?.Mounts),
				Ulimits: require_start.unordered(container?.Ulimits)
			},
			ForceUpdate: void 0,
			Placement: {
				...Placement,
				Platforms: void 0
			}
		}
	});
}
function outsideChangeOf(spec, live) {
	const drift = driftOf({ spec }, live);
	if (drift.length === 0) return void 0;
	const [declared = 0, scaled = 0] = [spec, live].map(({ Mode }) => Mode.Replicated?.Replicas);
	const describe = ({ kind, which = [] }) => {
		if (kind === "replicas") return `scaled from ${declared} to ${scaled} replicas`;
		return kind === "image" ? "another image" : `other ${which.join(", ")}`;
	};
	const samePlacement = require_start.sameJson(spec.TaskTemplate.Placement?.Constraints, live.TaskTemplate.Placement?.Constraints);
	const harmless = scaled >= declared && samePlacement && drift.every(({ keepsTasks }) => keepsTasks);
	return {
		text: drift.map(describe).join("; "),
		harmless
	};
}
function mapAt(data) {
	return require_start.isObject(data) ? data : {};
}
function listAt(data) {
	return Array.isArray(data) ? data : [];
}
function textAt(data) {
	return typeof data === "string" || typeof data === "number" ? String(data) : "";
}
function sorted(items) {
	return items.map(textAt).sort();
}
function portName(published, target, protocol = "tcp") {
	return `${published ? `${published}:` : ""}${target}/${protocol}`;
}
function settingsOfFile(stack, name, service) {
	const { deploy = {} } = service;
	const placement = mapAt(deploy.placement);
	const logging = mapAt(service.logging);
	const restart = deploy.restart_policy ?? {};
	const credentials = mapAt(service.credential_spec);
	return {
		entrypoint: service.entrypoint,
		command: service.command,
		working_dir: service.working_dir,
		user: service.user,
		hostname: service.hostname,
		environment: service.environment,
		labels: service.labels,
		ports: Object.fromEntries((service.ports ?? []).map(({ published, target, protocol, mode }) => [portName(published, target, protocol), mode])),
		networks: networksOf$1(stack, name, service),
		dns: service.dns,
		dns_search: service.dns_search,
		extra_hosts: sorted(listAt(service.extra_hosts).map((entry) => textAt(entry).replace(/^([^:]*):(.*)/, "$2 $1"))),
		volumes: Object.fromEntries((service.volumes ?? []).map((mount) => [mount.target, mountOf$1(stack, mount)])),
		configs: filesOf$1(stack, service, "configs"),
		secrets: filesOf$1(stack, service, "secrets"),
		healthcheck: healthcheckOf(service),
		logging: {
			Name: logging.driver,
			Options: logging.options
		},
		cap_add: capabilitiesOf(service.cap_add),
		cap_drop: capabilitiesOf(service.cap_drop),
		credential_spec: {
			Config: Boolean(credentials.config),
			File: credentials.file,
			Registry: credentials.registry
		},
		init: service.init,
		isolation: service.isolation === "default" ? void 0 : service.isolation,
		oom_score_adj: service.oom_score_adj,
		read_only: service.read_only,
		stdin_open: service.stdin_open,
		stop_grace_period: durationOf(service.stop_grace_period)?.toString(),
		stop_signal: service.stop_signal,
		sysctls: service.sysctls,
		tty: service.tty,
		ulimits: Object.fromEntries(Object.entries(mapAt(service.ulimits)).map(([key, limit]) => [key, typeof limit === "number" ? [limit, limit] : [mapAt(limit).soft ?? 0, mapAt(limit).hard ?? 0]])),
		"deploy.endpoint_mode": deploy.endpoint_mode ?? "vip",
		"deploy.labels": deploy.labels,
		"deploy.placement": {
			Constraints: sorted(listAt(placement.constraints)),
			Preferences: listAt(placement.preferences).map((entry) => ({ Spread: { SpreadDescriptor: mapAt(entry).spread } })),
			MaxReplicas: placement.max_replicas_per_node
		},
		"deploy.resources": {
			Limits: resourcesOf(mapAt(deploy.resources).limits),
			Reservations: resourcesOf(mapAt(deploy.resources).reservations)
		},
		"deploy.restart_policy": {
			Condition: restart.condition ?? "any",
			Delay: durationOf(restart.delay),
			MaxAttempts: restart.max_attempts,
			Window: durationOf(restart.window)
		},
		"deploy.update_config": rolloutOf(deploy.update_config),
		"deploy.rollback_config": rolloutOf(deploy.rollback_config)
	};
}
function durationOf(written) {
	return typeof written === "string" ? require_start.nanosecondsOf(written) : void 0;
}
function networksOf$1(stack, name, { networks = { default: null } }) {
	const entries = Object.entries(networks).map(([key, attachment]) => {
		return [require_start.swarmNameOf(stack.name, key, stack.file.networks?.[key]), {
			isAttached: true,
			aliases: sorted((attachment?.aliases ?? []).filter((alias) => alias !== name)),
			options: attachment?.driver_opts
		}];
	});
	return Object.fromEntries(entries);
}
function mountOf$1(stack, { type, source, read_only, bind, volume, tmpfs }) {
	const isDeclared = source && (type === "volume" || type === "cluster") && !source.startsWith("group:");
	const declared = isDeclared ? stack.file.volumes?.[source] : void 0;
	return {
		type,
		source: isDeclared ? require_start.swarmNameOf(stack.name, source, declared) : source,
		readOnly: read_only,
		propagation: bind?.propagation,
		noCopy: volume?.nocopy,
		subpath: volume?.subpath,
		driver: {
			Name: declared?.driver,
			Options: declared?.driver_opts
		},
		size: tmpfs?.size
	};
}
function filesOf$1(stack, service, kind) {
	const entries = (service[kind] ?? []).map(({ source, target = source, uid = "0", gid = "0", mode = 292 }) => {
		return [target, {
			name: stack.objects.find((object) => object.kind === kind && object.key === source)?.name ?? require_start.swarmNameOf(stack.name, source, stack.file[kind]?.[source]),
			uid,
			gid,
			mode
		}];
	});
	return Object.fromEntries(entries);
}
function healthcheckOf(service) {
	const check = mapAt(service.healthcheck);
	return {
		Test: check.disable ? ["NONE"] : check.test,
		Interval: durationOf(check.interval),
		Timeout: durationOf(check.timeout),
		StartPeriod: durationOf(check.start_period),
		StartInterval: durationOf(check.start_interval),
		Retries: check.retries
	};
}
function capabilitiesOf(written) {
	const names = listAt(written).map((name) => textAt(name).toUpperCase().replace(/^CAP_/, ""));
	return names.includes("ALL") ? ["ALL"] : sorted([...new Set(names)].map((name) => `CAP_${name}`));
}
function resourcesOf(written) {
	const { cpus, memory, pids, generic_resources: generic } = mapAt(written);
	return {
		NanoCPUs: Math.round(Number(textAt(cpus)) * 1e9),
		MemoryBytes: memory ? require_start.bytesOf(textAt(memory)) : void 0,
		Pids: pids,
		GenericResources: listAt(generic).map((entry) => {
			const { kind, value } = mapAt(mapAt(entry).discrete_resource_spec);
			return { DiscreteResourceSpec: {
				Kind: kind,
				Value: value
			} };
		})
	};
}
function rolloutOf(written) {
	if (!written) return void 0;
	const config = mapAt(written);
	return {
		Parallelism: config.parallelism ?? 1,
		Delay: durationOf(config.delay),
		FailureAction: config.failure_action ?? "pause",
		Monitor: durationOf(config.monitor),
		MaxFailureRatio: config.max_failure_ratio,
		Order: config.order ?? "stop-first"
	};
}
const PLAIN_KEYS = {
	Command: "entrypoint",
	Args: "command",
	Dir: "working_dir",
	User: "user",
	Hostname: "hostname",
	Healthcheck: "healthcheck",
	Init: "init",
	OomScoreAdj: "oom_score_adj",
	ReadOnly: "read_only",
	OpenStdin: "stdin_open",
	StopSignal: "stop_signal",
	Sysctls: "sysctls",
	TTY: "tty",
	Groups: "group_add"
};
const READ_BELOW = new Set([...[
	"Image",
	"Env",
	"Labels",
	"DNSConfig",
	"Hosts",
	"Mounts",
	"Configs",
	"Secrets",
	"Privileges",
	"Isolation"
], ...[
	"CapabilityAdd",
	"CapabilityDrop",
	"StopGracePeriod",
	"Ulimits"
]]);
function settingsOfSpec(name, service) {
	const spec = service.Spec;
	const task = mapAt(spec.TaskTemplate);
	const container = mapAt(task.ContainerSpec);
	const plain = Object.entries(container).filter(([key]) => !READ_BELOW.has(key));
	const dns = mapAt(container.DNSConfig);
	const { CredentialSpec: credentials, ...privileges } = mapAt(container.Privileges);
	const placement = mapAt(task.Placement);
	return {
		...Object.fromEntries(plain.map(([key, value]) => [PLAIN_KEYS[key] ?? key, value])),
		environment: require_start.environmentOf(service.Spec),
		labels: ownLabels(container.Labels),
		ports: keyed(mapAt(spec.EndpointSpec).Ports, (port) => [portName(Number(port.PublishedPort), Number(port.TargetPort), textAt(port.Protocol) || void 0), port.PublishMode ?? "ingress"]),
		networks: networksOf(name, service, task.Networks ?? spec.Networks),
		dns: dns.Nameservers,
		dns_search: dns.Search,
		dns_opt: dns.Options,
		extra_hosts: sorted(listAt(container.Hosts)),
		volumes: keyed(container.Mounts, (mount) => [textAt(mount.Target), mountOf(mount)]),
		configs: filesOf(container.Configs, "ConfigName"),
		secrets: filesOf(container.Secrets, "SecretName"),
		logging: task.LogDriver,
		cap_add: sorted(listAt(container.CapabilityAdd)),
		cap_drop: sorted(listAt(container.CapabilityDrop)),
		credential_spec: {
			...mapAt(credentials),
			Config: Boolean(mapAt(credentials).Config)
		},
		security_opt: privileges,
		isolation: container.Isolation === "default" ? void 0 : container.Isolation,
		stop_grace_period: textAt(container.StopGracePeriod),
		ulimits: keyed(container.Ulimits, ({ Name, Soft = 0, Hard = 0 }) => [textAt(Name), [Soft, Hard]]),
		"deploy.endpoint_mode": mapAt(spec.EndpointSpec).Mode ?? "vip",
		"deploy.labels": ownLabels(spec.Labels),
		"deploy.placement": {
			...placement,
			Constraints: sorted(listAt(placement.Constraints)),
			Platforms: void 0
		},
		"deploy.resources": task.Resources,
		"deploy.restart_policy": {
			Condition: "any",
			...mapAt(task.RestartPolicy)
		},
		"deploy.update_config": spec.UpdateConfig,
		"deploy.rollback_config": spec.RollbackConfig
	};
}
function keyed(list, entryOf) {
	return Object.fromEntries(listAt(list).map((item) => entryOf(mapAt(item))));
}
function ownLabels(labels) {
	const entries = Object.entries(mapAt(labels));
	return Object.fromEntries(entries.filter(([key]) => !/^(com\.docker\.stack\.|d4rk\.io\/imka\/)/.test(key)));
}
function networksOf(name, { tasks }, attachments) {
	const known = tasks.flatMap((task) => task.NetworksAttachments ?? []);
	const nameOf = (id) => known.find(({ Network }) => Network.ID === id)?.Network.Spec.Name;
	if (listAt(attachments).some((attachment) => !nameOf(mapAt(attachment).Target))) return void 0;
	return keyed(attachments, ({ Target, Aliases, DriverOpts }) => [nameOf(Target) ?? "", {
		isAttached: true,
		aliases: sorted(listAt(Aliases).filter((alias) => alias !== name)),
		options: DriverOpts
	}]);
}
function mountOf({ Type, Source, ReadOnly, BindOptions, VolumeOptions, TmpfsOptions }) {
	const volume = mapAt(VolumeOptions);
	return {
		type: Type,
		source: Source,
		readOnly: ReadOnly,
		propagation: mapAt(BindOptions).Propagation,
		noCopy: volume.NoCopy,
		subpath: volume.Subpath,
		driver: volume.DriverConfig,
		size: mapAt(TmpfsOptions).SizeBytes,
		mode: mapAt(TmpfsOptions).Mode
	};
}
function filesOf(references, nameKey) {
	return keyed(listAt(references).filter((reference) => mapAt(reference).File), (reference) => {
		const { Name, UID, GID, Mode } = mapAt(reference.File);
		return [textAt(Name), {
			name: reference[nameKey],
			uid: UID,
			gid: GID,
			mode: Mode
		}];
	});
}
const TEXT_MAPS = [
	"environment",
	"labels",
	"deploy.labels",
	"sysctls"
];
const MAPS = [
	...TEXT_MAPS,
	"ports",
	"networks",
	"volumes",
	"configs",
	"secrets",
	"ulimits"
];
function takeoverReasons(stack, name, service, live) {
	const shown = stack.shownFile ? stack.shownFile.services[name] ?? { image: "" } : service;
	const [running, wanted] = [settingsOfSpec(name, live), settingsOfFile(stack, name, service)];
	const reasons = imageAndCount(live, service).map((reason) => {
		return shown.image === service.image && shown.deploy?.replicas === service.deploy?.replicas ? reason : { what: reason.what };
	});
	for (const what of new Set([...Object.keys(wanted), ...Object.keys(running)])) {
		if (what === "networks" && running.networks === void 0) continue;
		if (!MAPS.includes(what)) {
			if (!isSame(running[what], wanted[what])) reasons.push({ what });
			continue;
		}
		const [before, after] = [mapAt(running[what]), mapAt(wanted[what])];
		const same = TEXT_MAPS.includes(what) ? require_start.sameJson : isSame;
		const which = Object.keys({
			...before,
			...after
		}).filter((key) => !same(before[key], after[key]));
		const keysArePublic = shown === service || sameKeys(after, settingsOfFile(stack, name, shown)[what]);
		if (which.length) reasons.push(keysArePublic ? {
			what,
			which
		} : { what });
	}
	return reasons;
}
function imageAndCount({ Spec }, { image, deploy }) {
	const reasons = [];
	const imageChange = require_start.imageReason(require_start.imageOf(Spec), image);
	if (!(require_start.withoutDigest(require_start.imageOf(Spec)) === require_start.withoutDigest(image) || imageChange.from === imageChange.to)) reasons.push(imageChange);
	const { Replicated, ReplicatedJob } = Spec.Mode;
	const [from, to] = [Replicated?.Replicas ?? ReplicatedJob?.TotalCompletions, deploy?.replicas ?? 1];
	if (from !== void 0 && from !== to) reasons.push({
		what: "replicas",
		from: String(from),
		to: String(to)
	});
	return reasons;
}
function isSame(a, b) {
	return require_start.sameJson(require_start.withoutBlanks(a), require_start.withoutBlanks(b));
}
function sameKeys(a, b) {
	return require_start.sameJson(Object.keys(mapAt(a)), Object.keys(mapAt(b)));
}
function planChanges(input) {
	const { before, after, current, running, pinned, force, prune } = input;
	const rendered = require_start.editsBetween(before, after);
	const edits = new Map(rendered.services.map((change) => [change.name, change]));
	const { file } = after.stack;
	const images = new Map();
	const ownChanges = [];
	const notes = new Set(rendered.notes);
	for (const [name, service] of Object.entries(file.services)) {
		const [edit, live] = [edits.get(name), running.get(name)];
		const released = before.stack.file.services[name]?.image === service.image ? current?.services[name]?.image : void 0;
		const image = pinned.get(name) ?? released ?? service.image;
		images.set(name, image);
		const reasons = live && edit?.action === "add" ? unrecordedReasons(live, after.stack, name, service) : [...edit?.reasons ?? []];
		if (!live && !edit) reasons.push({ what: "missing from the swarm" });
		if (released && (require_start.isSent(image) ? released !== image : require_start.splitImage(released).digest !== require_start.splitImage(image).digest)) reasons.push(require_start.imageReason(released, image));
		reasons.push(...live?.drift ?? []);
		const names = force && reasons.every(({ keepsTasks }) => keepsTasks) ? after.stack.hostNames?.[name] : void 0;
		if (names && live && !require_start.hasGivenNames(live.service.Spec, names)) reasons.push(require_start.OTHER_NAMES);
		if (force && reasons.length === 0) reasons.push({
			what: "forced",
			kind: "forced",
			keepsTasks: true
		});
		if (edit || reasons.length) ownChanges.push({
			name,
			action: live ? "update" : "add",
			reasons,
			patch: edit?.patch ?? ""
		});
	}
	const changes = require_start.withRestarts(ownChanges, after.stack, input.mayRestart);
	const deploy = require_start.deployedIn(changes);
	for (const note of require_start.notesOnLeftOut(deploy, after.stack, current)) notes.add(note);
	for (const note of require_start.notesOnNames(changes, running, after.stack)) notes.add(note);
	const remove = [];
	for (const [name, { ours }] of running) {
		if (images.has(name)) continue;
		if (ours || prune || edits.has(name)) remove.push(name);
		else notes.add(`The service ${name} is not in the frame. It stays, since imka did not deploy it; --prune removes it.`);
	}
	for (const name of remove) changes.push(edits.get(name) ?? {
		name,
		action: "remove",
		reasons: [require_start.DROPPED],
		patch: ""
	});
	const mounted = require_start.mountedVolumes(after.stack);
	const liveVolumes = [...deploy, ...remove].flatMap((name) => running.get(name)?.volumes ?? []);
	const lostVolumes = [...new Set([...rendered.lostVolumes, ...liveVolumes.filter((name) => !mounted.has(name))])];
	const exists = ({ kind, name, action }) => action === "add" && (kind === "volume" ? liveVolumes.includes(name) : kind === "network" && !current && running.size > 0);
	const resources = rendered.resources.filter((resource) => !exists(resource));
	const tasks = new Map([...running].map(([name, service]) => [name, service.tasks]));
	return {
		diff: require_start.completeDiff({
			stack: rendered.stack,
			resources,
			lostVolumes,
			notes: [...notes]
		}, changes, after.stack, tasks),
		deploy,
		remove,
		images
	};
}
function unrecordedReasons(live, stack, name, service) {
	return [{ what: live.ours ? "not yet released" : require_start.TAKEN_OVER }, ...takeoverReasons(stack, name, service, live.service)];
}
function sideOf({ stack, exports }, configs) {
	return {
		stack,
		exports,
		dataOf({ name, confidential }) {
			const config = confidential ? void 0 : configs?.get(name);
			return config && require_start.dataOf(config);
		}
	};
}
function isOurs({ Spec }) {
	return Spec.Labels?.[require_start.labels.deployment] !== void 0;
}
function planAgainst({ services, configs, ...input }) {
	const { current, after } = input;
	const describe = (name, service) => {
		const released = current?.services[name];
		const drift = released ? driftOf(released, service.Spec) : [];
		const counts = isWatched(name, service, current) || released?.finished && !require_start.isParked(service.Spec);
		if (released && drift.length === 0 && counts && require_start.isStalled(service)) drift.push({
			kind: "stopped",
			what: "has stopped"
		});
		if (released?.leftOut && !require_start.stoppedSubjectOf(name, after.stack, current)) drift.push({
			kind: "stopped",
			what: "was left out"
		});
		const tasks = service.tasks.filter((task) => require_start.isActive(task) && task.Status.State === "running").length;
		return {
			service,
			volumes: require_start.volumesOfSpec(service.Spec),
			ours: isOurs(service),
			drift,
			tasks
		};
	};
	const running = new Map([...services].map(([name, service]) => [name, describe(name, service)]));
	return planChanges({
		...input,
		running,
		before: current ? sideOf(current, configs) : require_start.emptySide(after.stack.name)
	});
}
function isWatched(name, service, release) {
	return !(release?.stack.file.services[name]?.deploy?.replicas === 0) && !release?.services[name]?.finished && !(service && require_start.isParked(service.Spec));
}
function roleOf(name, stack, current) {
	if (require_start.isAwaited(name, stack)) return "job";
	const { order, file } = stack;
	const released = current?.services[name];
	if (released?.finished && file.services[name]?.deploy?.restart_policy?.condition === "none" && order?.dependencies.some(({ service, restart }) => service === name && restart)) return "job";
	return released?.server ? "server" : void 0;
}
function withRoles(services, stack, current) {
	return new Map([...services].map(([name, service]) => [name, {
		...service,
		role: roleOf(name, stack, current)
	}]));
}
function releasedService(service, state, earlier) {
	const { image, spec } = earlier ?? {
		image: require_start.imageOf(service.Spec),
		spec: service.Spec
	};
	if (state === "finished" && require_start.natureOf(service) !== "periodic") return {
		image,
		spec,
		finished: true
	};
	return state === "healthy" && service.Spec.Mode.Replicated?.Replicas !== 0 ? {
		image,
		spec,
		server: true
	} : {
		image,
		spec
	};
}
const labels = {
	stack: "d4rk.io/imka/generated",
	key: "d4rk.io/imka/generated/key",
	length: "d4rk.io/imka/generated/length",
	generation: "d4rk.io/imka/generated/generation"
};
async function readGenerated(swarm, stack) {
	const label = [stack ? `${labels.stack}=${stack}` : labels.stack];
	return (await swarm.engine.list("secrets", { label }).catch(require_engine.allow(403)) ?? []).map(({ ID, Spec: { Name, Labels = {} } }) => ({
		stack: Labels[labels.stack] ?? "",
		key: Labels[labels.key] ?? "",
		id: ID,
		name: Name,
		labels: Labels,
		length: Number(Labels[labels.length]),
		generation: Number(Labels[labels.generation])
	}));
}
async function createGenerated(swarm, stack, secret) {
	const { key, generation, value } = secret;
	const own = {
		[labels.stack]: stack,
		[labels.key]: key
	};
	const Labels = {
		...secret.labels,
		...own,
		[labels.length]: `${value.length}`,
		[labels.generation]: `${generation}`
	};
	const spec = {
		Name: require_start.nameOfGeneration(stack, key, generation),
		Labels,
		Data: value.toString("base64")
	};
	await swarm.engine.post("/secrets/create", spec).catch((error) => {
		if (!(error instanceof require_engine.Refusal)) throw error;
		if (!(error.status === 409 && error.repeated)) throw new require_start.ImkaError(`Swarm refuses the secret "${key}": ${error.reason}`);
	});
	const mark = {
		Name: require_start.objectName("imka", `${stack}.${key}`, "generated"),
		Labels: own,
		Data: btoa("made")
	};
	await swarm.engine.post("/configs/create", mark).catch(require_engine.allow(409));
}
function readMarks(swarm, stack) {
	return swarm.engine.list("configs", { label: [`${labels.stack}=${stack}`] });
}
async function readEverGenerated(swarm, stack) {
	return (await readMarks(swarm, stack)).map(({ Spec }) => Spec.Labels?.[labels.key] ?? "");
}
function deleteSecrets(swarm, secrets) {
	return deleteAll(swarm, secrets.map(({ id }) => `/secrets/${id}`));
}
async function removeGenerated(swarm, stack) {
	const [secrets, marks] = await Promise.all([readGenerated(swarm, stack), readMarks(swarm, stack)]);
	await Promise.all(marks.map(({ ID }) => swarm.engine.delete(`/configs/${ID}`)));
	const obstacles = await deleteSecrets(swarm, secrets);
	if (obstacles.length === 0) return secrets.map(({ name }) => name);
	throw new require_start.ImkaError(`${stack} is down, but still has a generated secret: ${obstacles.join("; ")}`, { hint: `free it, and run "imka down ${stack} --volumes" again` });
}
const MOST_BYTES = 3e5;
function ledgerIn(state) {
	const config = state.find(({ Spec }) => Spec.Labels?.[require_store.stateLabels.kind] === "images");
	try {
		return config && {
			...JSON.parse((0, node_zlib.gunzipSync)(require_start.dataOf(config)).toString()),
			time: config.CreatedAt
		};
	} catch {
		return;
	}
}
async function writeLedger(swarm, stack, { holders, marks }) {
	const whole = (0, node_zlib.gzipSync)(JSON.stringify({
		holders,
		marks
	}));
	const data = whole.length <= MOST_BYTES ? whole : (0, node_zlib.gzipSync)(JSON.stringify({
		holders,
		marks: {}
	}));
	const spec = require_store.stateSpec(stack, "images", "images", data);
	await swarm.engine.delete(`/configs/${spec.Name}`);
	if (Object.keys(holders).length > 0) await require_store.createState(swarm, spec);
}
async function readLive(swarm, stack) {
	const reading = Promise.all([
		require_store.listState(swarm, stack),
		readServices(swarm, stack),
		readGenerated(swarm, stack)
	]);
	reading.catch(() => void 0);
	await swarm.ready;
	const [state, services, secrets] = await reading;
	return {
		...joinLive(require_store.decodeStore(state), services, secrets),
		ledger: ledgerIn(state)
	};
}
function joinLive(store, services, secrets) {
	const generated = require_start.lastGenerations(secrets);
	const releases = store.releases.map((release) => require_start.withTodaysSecrets(release, generated));
	const current = require_release.currentRelease(releases);
	return {
		...store,
		releases,
		generated,
		services: current ? withRoles(services, current.stack, current) : services
	};
}
async function readServices(swarm, stack, known) {
	const [services, tasks, nodes] = await Promise.all([
		swarm.ofStack("services", stack),
		swarm.ofStack("tasks", stack),
		known ?? readNodesIfAllowed(swarm)
	]);
	return servicesByName(stack, services, tasks, nodes);
}
async function readSomeServices(swarm, stack, ids, known) {
	const [services, tasks, nodes] = await Promise.all([
		swarm.engine.list("services", { id: ids }),
		swarm.engine.list("tasks", { service: ids }).catch(require_engine.allow(404)),
		known ?? readNodesIfAllowed(swarm)
	]);
	return tasks && services.length === ids.length ? servicesByName(stack, services, tasks, nodes) : void 0;
}
function servicesByName(stack, services, tasks, nodes) {
	const byId = new Map(services.map((service) => [service.ID, {
		...service,
		nodes,
		tasks: []
	}]));
	for (const task of tasks) byId.get(task.ServiceID)?.tasks.push(task);
	const shortName = (name) => name.startsWith(`${stack}_`) ? name.slice(stack.length + 1) : name;
	return new Map([...byId.values()].map((service) => [shortName(service.Spec.Name), service]).sort(([a], [b]) => a < b ? -1 : 1));
}
Object.defineProperty(exports, "createGenerated", {
	enumerable: true,
	get: function() {
		return createGenerated;
	}
});
Object.defineProperty(exports, "createObjects", {
	enumerable: true,
	get: function() {
		return createObjects;
	}
});
Object.defineProperty(exports, "deleteAll", {
	enumerable: true,
	get: function() {
		return deleteAll;
	}
});
Object.defineProperty(exports, "deleteSecrets", {
	enumerable: true,
	get: function() {
		return deleteSecrets;
	}
});
Object.defineProperty(exports, "driftOf", {
	enumerable: true,
	get: function() {
		return driftOf;
	}
});
Object.defineProperty(exports, "findObject", {
	enumerable: true,
	get: function() {
		return findObject;
	}
});
Object.defineProperty(exports, "findObjects", {
	enumerable: true,
	get: function() {
		return findObjects;
	}
});
Object.defineProperty(exports, "isOurs", {
	enumerable: true,
	get: function() {
		return isOurs;
	}
});
Object.defineProperty(exports, "isWatched", {
	enumerable: true,
	get: function() {
		return isWatched;
	}
});
Object.defineProperty(exports, "joinLive", {
	enumerable: true,
	get: function() {
		return joinLive;
	}
});
Object.defineProperty(exports, "ledgerIn", {
	enumerable: true,
	get: function() {
		return ledgerIn;
	}
});
Object.defineProperty(exports, "mountedObjects", {
	enumerable: true,
	get: function() {
		return mountedObjects;
	}
});
Object.defineProperty(exports, "outsideChangeOf", {
	enumerable: true,
	get: function() {
		return outsideChangeOf;
	}
});
Object.defineProperty(exports, "pathsOf", {
	enumerable: true,
	get: function() {
		return pathsOf;
	}
});
Object.defineProperty(exports, "pause", {
	enumerable: true,
	get: function() {
		return pause;
	}
});
Object.defineProperty(exports, "planAgainst", {
	enumerable: true,
	get: function() {
		return planAgainst;
	}
});
Object.defineProperty(exports, "readEverGenerated", {
	enumerable: true,
	get: function() {
		return readEverGenerated;
	}
});
Object.defineProperty(exports, "readGenerated", {
	enumerable: true,
	get: function() {
		return readGenerated;
	}
});
Object.defineProperty(exports, "readInventory", {
	enumerable: true,
	get: function() {
		return readInventory;
	}
});
Object.defineProperty(exports, "readLive", {
	enumerable: true,
	get: function() {
		return readLive;
	}
});
Object.defineProperty(exports, "readNodes", {
	enumerable: true,
	get: function() {
		return readNodes;
	}
});
Object.defineProperty(exports, "readNodesIfAllowed", {
	enumerable: true,
	get: function() {
		return readNodesIfAllowed;
	}
});
Object.defineProperty(exports, "readServices", {
	enumerable: true,
	get: function() {
		return readServices;
	}
});
Object.defineProperty(exports, "readSomeServices", {
	enumerable: true,
	get: function() {
		return readSomeServices;
	}
});
Object.defineProperty(exports, "releasedService", {
	enumerable: true,
	get: function() {
		return releasedService;
	}
});
Object.defineProperty(exports, "removeGenerated", {
	enumerable: true,
	get: function() {
		return removeGenerated;
	}
});
Object.defineProperty(exports, "roleOf", {
	enumerable: true,
	get: function() {
		return roleOf;
	}
});
Object.defineProperty(exports, "servicesByName", {
	enumerable: true,
	get: function() {
		return servicesByName;
	}
});
Object.defineProperty(exports, "sideOf", {
	enumerable: true,
	get: function() {
		return sideOf;
	}
});
Object.defineProperty(exports, "watchNodes", {
	enumerable: true,
	get: function() {
		return watchNodes;
	}
});
Object.defineProperty(exports, "withEarlyNames", {
	enumerable: true,
	get: function() {
		return withEarlyNames;
	}
});
Object.defineProperty(exports, "withQuickCheck", {
	enumerable: true,
	get: function() {
		return withQuickCheck;
	}
});
Object.defineProperty(exports, "withRoles", {
	enumerable: true,
	get: function() {
		return withRoles;
	}
});
Object.defineProperty(exports, "withStrays", {
	enumerable: true,
	get: function() {
		return withStrays;
	}
});
Object.defineProperty(exports, "withoutEarlyNames", {
	enumerable: true,
	get: function() {
		return withoutEarlyNames;
	}
});
Object.defineProperty(exports, "writeLedger", {
	enumerable: true,
	get: function() {
		return writeLedger;
	}
});
