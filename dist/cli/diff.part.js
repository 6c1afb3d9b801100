"use strict";
let node_buffer = require("node:buffer");
const require_compose = require("./compose.part.js");
const require_json = require("./json.part.js");
const require_names = require("./names.part.js");
const require_check = require("./check.part.js");
const require_secret = require("./secret.part.js");
const require_tasks = require("./tasks.part.js");
let node_path = require("node:path");
const require_docker = require("./docker.part.js");
const require_image = require("./image.part.js");
let node_crypto = require("node:crypto");
const CLASSES = [
	"abcdefghijklmnopqrstuvwxyz",
	"ABCDEFGHIJKLMNOPQRSTUVWXYZ",
	"0123456789"
];
function generateValue(length) {
	const all = CLASSES.join("");
	for (;;) {
		const letters = Array.from({ length }, () => all.charAt((0, node_crypto.randomInt)(all.length)));
		if (CLASSES.every((one) => letters.some((letter) => one.includes(letter)))) return letters.join("");
	}
}
function generatedIn({ objects }) {
	return objects.filter((object) => object.generate !== void 0);
}
function lastGenerations(all) {
	return new Map(all.toSorted((a, b) => a.generation - b.generation).map((secret) => [secret.key, secret]));
}
function withGenerations(stack, made) {
	const objects = stack.objects.map((object) => {
		const secret = object.generate && made.get(object.key);
		return secret ? {
			...object,
			name: secret.name
		} : object;
	});
	return {
		...stack,
		objects
	};
}
function withSecrets(spec, replacements) {
	const container = spec.TaskTemplate.ContainerSpec;
	if (!container?.Secrets) return spec;
	const Secrets = container.Secrets.map((reference) => {
		const secret = replacements.get(reference.SecretName);
		return secret ? {
			...reference,
			SecretID: secret.id,
			SecretName: secret.name
		} : reference;
	});
	return {
		...spec,
		TaskTemplate: {
			...spec.TaskTemplate,
			ContainerSpec: {
				...container,
				Secrets
			}
		}
	};
}
function mountsSecret({ TaskTemplate }, names) {
	return TaskTemplate.ContainerSpec?.Secrets?.some(({ SecretName }) => names.includes(SecretName)) ?? false;
}
function madeFor(stack) {
	return new Map(generatedIn(stack).map(({ key, generate }) => [key, { length: generate }]));
}
function withTodaysSecrets(release, made) {
	if (made.size === 0) return release;
	const replacements = new Map(generatedIn(release.stack).flatMap(({ key, name }) => {
		const secret = made.get(key);
		return secret ? [[name, secret]] : [];
	}));
	const services = Object.entries(release.services).map(([name, service]) => [name, {
		...service,
		spec: withSecrets(service.spec, replacements)
	}]);
	return {
		...release,
		stack: withGenerations(release.stack, made),
		services: Object.fromEntries(services)
	};
}
function notesOnGenerated(before, after, made, changes) {
	const wanted = generatedIn(after).flatMap(({ key, generate }) => {
		const length = made.get(key)?.length;
		if (length === void 0) return `The secret ${key} is new. It is generated once, and never shown.`;
		if (length === madeFor(before).get(key)?.length && length !== generate) return `The generated secret ${key} is unchanged: it keeps the length that it was made with.`;
		return changes ? `The generated secret ${key} is unchanged.` : [];
	});
	const dropped = generatedIn(before).filter(({ key }) => made.has(key) && !madeFor(after).has(key)).map(({ key }) => `The generated secret ${key} is no longer used. It stays until "down --volumes".`);
	return [...wanted, ...dropped];
}
function dangersOfGenerating(facts) {
	return generatedIn(facts.stack).filter(({ key }) => !facts.made.has(key)).flatMap(({ key }) => facts.everMade.includes(key) ? lost(key, facts) : newToData(key, facts));
}
function lost(key, { stack, users, isProtected, exists }) {
	if ([...users.values()].flatMap(({ name, mounts }) => mounts.filter((mount) => (!mount.isBind || isProtected(mount)) && exists(mount, name) !== "no")).length === 0) return [];
	const cause = "the generated secret is gone from the swarm, and the data that was set up with it may still need it";
	const hint = [`with a backup: go ahead, and then "imka volume restore ${stack.name} --replace --from FILE" brings both back`, `to start without the data: "imka down ${stack.name} --volumes"`].join("\n");
	return [{
		rule: "lost-secret",
		at: ["secrets", key],
		cause,
		hint,
		isCertain: true
	}];
}
function newToData(key, facts) {
	const { stack, users, isProtected, exists } = facts;
	return [...users.values()].flatMap(({ name, mounts }) => {
		if (!mounts.some((mount) => mount.writable && isProtected(mount) && exists(mount, name) === "yes") || !secretsOf(stack, name).includes(key)) return [];
		const cause = `the secret would be made now, but the data of ${name} was set up without it, and a database keeps its first password`;
		const at = ["secrets", key];
		if (!takesThePlaceOfAnother(key, name, facts)) return {
			rule: "new-secret",
			at,
			cause,
			hint: `if ${name} has to accept it, set it there by hand`
		};
		return {
			rule: "lost-secret",
			at,
			cause,
			hint: `go back to the key or the source that it had; or go ahead, and set it in ${name} by hand`,
			isCertain: true
		};
	});
}
function takesThePlaceOfAnother(key, service, { stack, earlier, made }) {
	const now = secretsOf(stack, service);
	if (!earlier) return !now.some((other) => made.has(other));
	return secretsOf(earlier, service).some((old) => old === key || !now.includes(old));
}
function secretsOf({ file }, service) {
	return file.services[service]?.secrets?.map(({ source }) => source) ?? [];
}
function volumesBehind(holders, volumes) {
	const guarded = volumes.filter((volume) => volume.protected);
	const held = (list) => list.filter(({ services }) => services.some((name) => holders.includes(name)));
	return [
		held(guarded),
		guarded,
		held(volumes)
	].find((list) => list.length > 0) ?? volumes;
}
function homeOf({ Labels }) {
	return Labels?.[require_check.labels.home];
}
function withHome(original, node) {
	const spec = withoutHome(original);
	if (!node) return spec;
	const constraints = [...constraintsOf(spec), homeConstraint(node)];
	return withConstraints({
		...spec,
		Labels: {
			...spec.Labels,
			[require_check.labels.home]: node
		}
	}, constraints);
}
function withoutHome(spec) {
	const { [require_check.labels.home]: node, ...Labels } = spec.Labels ?? {};
	if (!node) return spec;
	const constraints = constraintsOf(spec);
	const own = constraints.lastIndexOf(homeConstraint(node));
	return withConstraints({
		...spec,
		Labels
	}, constraints.filter((_, index) => index !== own));
}
function homeConstraint(node) {
	return `node.id==${node}`;
}
function constraintsOf({ TaskTemplate }) {
	return TaskTemplate.Placement?.Constraints ?? [];
}
function withConstraints(spec, constraints) {
	const Placement = {
		...spec.TaskTemplate.Placement,
		Constraints: constraints.length > 0 ? constraints : void 0
	};
	return {
		...spec,
		TaskTemplate: {
			...spec.TaskTemplate,
			Placement
		}
	};
}
function usersOfStack(stack) {
	const volumeOf = ({ source = "" }) => {
		const declared = stack.file.volumes?.[source];
		return {
			...declared,
			name: require_names.swarmNameOf(stack.name, source, declared)
		};
	};
	const userOf = (name, service) => ({
		name,
		image: service.image,
		mounts: mountsOf(`${stack.name}_${name}`, service, volumeOf),
		constraints: service.deploy?.placement?.constraints ?? [],
		replicas: service.deploy?.mode?.startsWith("global") ? 1e400 : service.deploy?.replicas ?? 1,
		perNode: service.deploy?.placement?.max_replicas_per_node
	});
	return new Map(Object.entries(stack.file.services).map(([name, service]) => [name, userOf(name, service)]));
}
function userOfSpec(name, spec) {
	return {
		name,
		image: spec.TaskTemplate.ContainerSpec?.Image ?? "",
		mounts: mountsOfTask(spec.TaskTemplate, spec.Name),
		constraints: withoutHome(spec).TaskTemplate.Placement?.Constraints ?? [],
		replicas: require_tasks.replicasOf(spec),
		perNode: spec.TaskTemplate.Placement?.MaxReplicas
	};
}
function mountsOfTask(TaskTemplate, service = "") {
	const { Image: image = "", Mounts = [] } = TaskTemplate.ContainerSpec ?? {};
	const volumes = Mounts.map(({ Type, Source, Target, ReadOnly, VolumeOptions }) => ({
		type: Type,
		source: Source,
		target: Target,
		read_only: ReadOnly,
		volume: { subpath: VolumeOptions?.Subpath }
	}));
	const volumeOf = ({ source }) => {
		const { Name, Options } = Mounts.find(({ Source }) => Source === source)?.VolumeOptions?.DriverConfig ?? {};
		return {
			name: source,
			driver: Name || void 0,
			driver_opts: Options
		};
	};
	return mountsOf(service, {
		image,
		volumes,
		environment: require_tasks.environmentOf({ TaskTemplate })
	}, volumeOf);
}
function mountsOf(serviceName, service, volumeOf) {
	if (!service.volumes?.length) return [];
	const databaseFolders = require_compose.databaseFoldersOf(service);
	return service.volumes.flatMap((mount) => {
		const isBind = mount.type === "bind";
		if (!mount.source || !isBind && mount.type !== "volume") return [];
		const volume = isBind ? { name: node_path.posix.resolve("/", mount.source) } : volumeOf(mount);
		const name = (volume.name ?? "").replace(/\{\{ *\.Service\.Name *\}\}/g, serviceName);
		if (volume.driver_opts?.type === "tmpfs" || /\.Task\.(ID|Name)\b/.test(name)) return [];
		const target = node_path.posix.resolve("/", mount.target);
		return {
			name,
			isBind,
			location: boundFolderOf(volume) ?? name,
			target,
			writable: !mount.read_only,
			isLocal: !isBind && isLocal(volume),
			database: databaseFolders.includes(target) ? placeOfDatabase(service, mount, target) : void 0
		};
	});
}
function isLocal({ driver = "local", driver_opts }) {
	return driver === "local" && !driver_opts?.device;
}
function boundFolderOf({ driver_opts: options }) {
	return options?.device && /\br?bind\b/.test(options.o ?? "") ? node_path.posix.resolve("/", options.device) : void 0;
}
function placeOfDatabase({ environment }, { volume }, target) {
	const usual = target.startsWith("/var/lib/postgresql") ? "/var/lib/postgresql/data" : void 0;
	const folder = environment?.PGDATA ?? usual;
	return node_path.posix.join(volume?.subpath ?? ".", folder ? node_path.posix.relative(target, folder) : target);
}
function isSameData(one, other) {
	if (one.location === other.location) return true;
	const [outer = "", inner = ""] = [one.location, other.location].sort();
	return one.database !== void 0 && other.database !== void 0 && inner.startsWith(`${outer}/`);
}
function writesTo(user, data) {
	return user !== void 0 && user.mounts.some((mount) => mount.writable && isSameData(mount, data));
}
function protectionOf(stacks, users) {
	const said = new Map();
	for (const { name: stack, file } of stacks.toReversed()) for (const [key, volume] of Object.entries(file.volumes ?? {})) said.set(require_names.swarmNameOf(stack, key, volume), volume["x-imka"]?.protect);
	const mounts = users.flatMap((user) => user.mounts);
	const databases = new Set(mounts.filter(({ database }) => database !== void 0).map(({ location }) => location));
	return ({ name, location }) => said.get(name) ?? databases.has(location);
}
function dataLeftBetween(old, now) {
	const [before, after] = [usersOfStack(old), usersOfStack(now)];
	const isProtected = protectionOf([now, old], [...before.values(), ...after.values()]);
	return [...changedMounts(before, after, isProtected), ...changedConstraints(before, after, isProtected)];
}
function changedMounts(before, after, isProtected) {
	return [...before.values()].flatMap((old) => {
		return old.mounts.filter((mount) => mount.writable && (!mount.isBind || isProtected(mount))).flatMap((mount) => {
			const user = after.get(old.name) ?? (isProtected(mount) ? successorOf(old, mount, before, after) : void 0);
			const reason = user && reasonToLeave(mount, user);
			if (!reason) return [];
			return [{
				service: user.name,
				volume: mount.name,
				protected: isProtected(mount),
				...reason
			}];
		});
	});
}
function reasonToLeave(old, { mounts }) {
	const same = mounts.filter(({ location }) => location === old.location);
	const isInPlace = ({ database, target }) => database === void 0 ? target === old.target : database === old.database;
	if (same.some((mount) => old.database === void 0 || isInPlace(mount))) return void 0;
	const others = mounts.filter((mount) => !same.includes(mount));
	const instead = others.find(({ target }) => target === old.target) ?? others.find(({ database }) => database !== void 0 && old.database !== void 0);
	if (instead) return {
		for: "volume",
		to: [instead.name]
	};
	return { for: same.length > 0 ? "folder" : "none" };
}
function successorOf(old, mount, before, after) {
	const added = [...after.values()].filter(({ name }) => !before.has(name));
	const takesItUp = added.filter((user) => writesTo(user, mount));
	if (takesItUp.length > 0) return takesItUp.find((user) => !reasonToLeave(mount, user)) ?? takesItUp[0];
	const hasOtherOwner = (data) => [...before.values()].some((user) => writesTo(user, data));
	const database = require_compose.databaseOf(old.image);
	return added.find(({ mounts }) => mounts.some((other) => other.target === mount.target && !hasOtherOwner(other))) ?? added.find(({ image, mounts }) => database && require_compose.databaseOf(image) === database && mounts.length === 0);
}
function changedConstraints(before, after, isProtected) {
	return [...after.values()].flatMap((user) => user.mounts.flatMap((mount) => {
		const earlier = before.get(user.name) ?? [...before.values()].find((old) => hasPassed(mount, old, after));
		const hadIt = mount.isLocal && mount.writable && user.replicas < 1e400 && writesTo(earlier, mount);
		const move = earlier && hadIt ? moveBetween(earlier.constraints, user.constraints) : void 0;
		return move ? [{
			service: user.name,
			volume: mount.name,
			protected: isProtected(mount),
			...move
		}] : [];
	}));
}
function hasPassed(mount, old, after) {
	return !after.has(old.name) && old.mounts.some((other) => isSameData(other, mount));
}
function moveBetween(old, now) {
	const parse = (text) => require_tasks.parseConstraint(text.toLowerCase());
	const [before, after] = [old.map(parse), now.map(parse)];
	for (const { key, isEqual, value } of before.filter((rule) => rule.isEqual)) {
		const rival = after.find((rule) => rule.key === key && rule.value === value !== (rule.isEqual === isEqual));
		const nameOf = (wanted) => key === "node.hostname" ? wanted : `the node with ${key} == ${wanted}`;
		if (rival) return {
			for: "node",
			from: [nameOf(value)],
			to: rival.isEqual ? [nameOf(rival.value)] : void 0
		};
	}
	const isNew = (rule) => !before.some((other) => JSON.stringify(other) === JSON.stringify(rule));
	return after.some(isNew) ? { for: "placement" } : void 0;
}
function passedVolumes(before, after, isProtected) {
	const runsOn = (user, mount) => user?.replicas !== 0 && writesTo(user, mount);
	return [...after.values()].flatMap((user) => {
		return user.mounts.filter((mount) => isProtected(mount) && runsOn(user, mount) && !runsOn(before.get(user.name), mount)).flatMap((mount) => [...before.values()].filter((old) => runsOn(old, mount) && !runsOn(after.get(old.name), mount)).map((old) => ({
			volume: mount.name,
			from: old.name,
			to: user.name
		})));
	});
}
const checkDefaults = {
	interval: 3e4,
	timeout: 3e4,
	retries: 3
};
const BY_THE_IMAGE = 18e5;
function timeAllowedToStart({ ContainerSpec }) {
	const { Test, StartPeriod, Interval, Timeout, Retries } = ContainerSpec?.Healthcheck ?? {};
	if (Test?.[0] === "NONE") return 0;
	const oneTry = (require_docker.milliseconds(Interval) || checkDefaults.interval) + (require_docker.milliseconds(Timeout) || checkDefaults.timeout);
	const bySpec = require_docker.milliseconds(StartPeriod) + oneTry * ((Retries || checkDefaults.retries) + 1);
	return Test?.length && StartPeriod ? bySpec : Math.max(bySpec, BY_THE_IMAGE);
}
function soonestUnhealthy({ ContainerSpec }) {
	const { Test: [kind = "NONE"] = [], StartPeriod, Interval, Retries } = ContainerSpec?.Healthcheck ?? {};
	if (kind === "NONE") return 1e400;
	const interval = require_docker.milliseconds(Interval) || checkDefaults.interval;
	return (require_docker.milliseconds(StartPeriod) || interval) + interval * ((Retries || checkDefaults.retries) - 1);
}
var StartingTime = class {
	total = 0;
	since = new Map();
	excusedUntil = 0;
	lastLook = 0;
	note(service, now) {
		this.total += Math.max(0, Math.min(now, this.excusedUntil) - this.lastLook);
		const ends = service.tasks.filter((task) => task.Status.State === "starting" && require_tasks.isActive(task) && require_tasks.isCurrent(task, service) && !require_tasks.isLost(task, service)).map(({ ID, Spec }) => {
			const since = this.since.get(ID) ?? now;
			this.since.set(ID, since);
			return since + timeAllowedToStart(Spec);
		});
		[this.lastLook, this.excusedUntil] = [now, Math.max(0, ...ends)];
	}
};
const LONGEST_WAIT_FOR_NAME = 6e4;
function isAwaited(name, { order }) {
	return order?.awaited.some(({ service }) => service === name) ?? false;
}
function isHealthAwaited(name, { order }) {
	return order?.dependencies.some(({ on, condition }) => on === name && condition === "healthy") ?? false;
}
function dependenciesOf(name, { order }) {
	return order?.dependencies.filter(({ service }) => service === name) ?? [];
}
function isDeclaredJob(name, stack) {
	return isAwaited(name, stack) || Boolean(stack.file.services[name]?.deploy?.mode?.endsWith("-job"));
}
function isMeantToEnd(name, stack, current) {
	const service = stack.file.services[name];
	if (!service || isDeclaredJob(name, stack)) return service !== void 0;
	const condition = service.deploy?.restart_policy?.condition ?? "any";
	if (condition === "any" || service.ports?.length) return false;
	if (current?.services[name]?.finished) return true;
	if (service.healthcheck || isHealthAwaited(name, stack)) return false;
	return condition === "none" && Boolean(service.command ?? service.entrypoint);
}
function isSmokeTest(name, stack) {
	return !isAwaited(name, stack) && dependenciesOf(name, stack).some(({ restart }) => restart);
}
function losesHealthCheck(name, stack, current) {
	return isMeantToEnd(name, stack, current) && !isHealthAwaited(name, stack);
}
function stoppedSubjectOf(name, stack, current) {
	if (isAwaited(name, stack) || !isMeantToEnd(name, stack, current)) return void 0;
	return dependenciesOf(name, stack).find(({ on, condition, restart, optional }) => !optional && (restart || condition === "healthy") && stack.file.services[on]?.deploy?.replicas === 0)?.on;
}
function notesOnLeftOut(deploy, stack, current) {
	return Object.keys(stack.file.services).flatMap((name) => {
		const subject = stoppedSubjectOf(name, stack, current);
		return subject !== void 0 && (deploy.includes(name) || deploy.includes(subject)) ? `The job ${name} is left out, since ${subject} has 0 replicas.` : [];
	});
}
function withDependencies(job, stack) {
	const needed = new Set([job]);
	for (const name of needed) for (const { on } of dependenciesOf(name, stack)) needed.add(on);
	return [...needed];
}
function withWaitForName(gate, stack, timeout) {
	const dependency = stack.file.services[gate.on];
	if (gate.condition !== "started" || !dependency) return gate;
	return {
		...gate,
		tellsAddress: true,
		patience: Math.min(timeUntilUnhealthy(dependency) / 2, timeout / 3, LONGEST_WAIT_FOR_NAME)
	};
}
function withDirectWay(gate, job, stack) {
	const { services } = stack.file;
	const service = gate.condition === "healthy" && isSmokeTest(job, stack) ? services[job] : void 0;
	const others = Object.keys(services).filter((name) => name !== job);
	return service && require_image.addressesOnly(service, gate.on, others) ? {
		...gate,
		tellsAddress: true,
		isDirect: true
	} : gate;
}
function timeUntilUnhealthy({ healthcheck }) {
	const { start_period: start, interval, retries } = require_json.isObject(healthcheck) ? healthcheck : {};
	const lengthOf = (text) => typeof text === "string" ? require_docker.milliseconds(require_compose.nanosecondsOf(text)) : 0;
	return lengthOf(start) + (lengthOf(interval) || checkDefaults.interval) * (Number(retries) || checkDefaults.retries);
}
function replacesTasks({ action, reasons }) {
	return action === "update" && reasons.some(({ keepsTasks }) => !keepsTasks);
}
function stoppedFirstIn({ services }) {
	return services.filter(({ reasons }) => reasons.some(({ stopsAll }) => stopsAll)).map(({ name }) => name);
}
function downWhileReplaced(changes, stack, running) {
	return changes.filter(replacesTasks).flatMap(({ name, reasons }) => {
		const service = stack.file.services[name];
		const mustStop = reasons.some(({ stopsAll }) => stopsAll);
		return service && !isAwaited(name, stack) && stopsAllAtOnce(service, running.get(name), mustStop) ? [name] : [];
	});
}
function stopsAllAtOnce({ deploy = {}, ports = [] }, running, mustStop) {
	const { order, parallelism = 1 } = mustStop ? {
		order: "stop-first",
		parallelism: 0
	} : deploy.update_config ?? {};
	if (deploy.mode?.endsWith("-job") || order === "start-first" || deploy.replicas === 0 || running === 0) return false;
	if (running === void 0 && deploy.restart_policy?.condition === "none" && ports.length === 0) return false;
	const tasks = deploy.mode === "global" && ports.some(({ mode }) => mode === "host") ? 1 : Math.min(running ?? 1e400, deploy.mode === "global" ? running ?? 1 : deploy.replicas ?? 1);
	return parallelism === 0 || tasks <= parallelism;
}
function formsOf({ name: stack, objects }, file) {
	const known = new Map(objects.map((object) => [require_check.idOf(object), object]));
	const forms = new Map();
	for (const [name, original] of Object.entries(file.services)) {
		const service = { ...original };
		const mounted = new Map();
		const uses = {};
		const describe = (kind, { source: key, target = key, ...rest }) => {
			const object = known.get(require_check.idOf({
				kind,
				key
			}));
			if (object) mounted.set(`${kind}/${target}`, object);
			return {
				...rest,
				source: object?.source ?? require_names.swarmNameOf(stack, key, file[kind]?.[key]),
				target
			};
		};
		for (const kind of require_check.kinds) service[kind] = original[kind]?.map((entry) => describe(kind, entry)).sort((a, b) => a.target < b.target ? -1 : 1);
		for (const key of require_names.networksInUse({
			...file,
			services: { [name]: original }
		})) uses[`network ${key}`] = require_names.swarmNameOf(stack, key, file.networks?.[key]);
		for (const key of volumesOf(original)) {
			const { "x-imka": own, ...volume } = file.volumes?.[key] ?? {};
			uses[`volume ${key}`] = {
				...volume,
				name: require_names.swarmNameOf(stack, key, volume)
			};
			uses[`protection ${key}`] = own?.protect ?? null;
		}
		forms.set(name, {
			service: require_json.sortKeys(service),
			objects: mounted,
			uses
		});
	}
	return forms;
}
function volumesOf({ volumes = [] }) {
	return volumes.flatMap(({ type, source }) => type === "volume" && source ? [source] : []);
}
const LOOPBACK = "127.0.0.1";
const MARK = "imka-self";
const LONGEST_PREFIX = 38;
function withGivenNames(original, { aliases = [], own, loopback = [], inCheck = [] }) {
	const spec = structuredClone(original);
	const { ContainerSpec: container, Networks = [] } = spec.TaskTemplate;
	for (const network of Networks) network.Aliases &&= [...new Set([...network.Aliases, ...aliases])];
	if (!container) return spec;
	if (own) container.Hostname = hostnameFor(own);
	const entries = loopback.map((name) => `${LOOPBACK} ${name} ${MARK}`);
	if (entries.length > 0) container.Hosts = [...new Set([...container.Hosts ?? [], ...entries])];
	const check = container.Healthcheck;
	for (const name of inCheck) if (check?.Test) check.Test = withLoopback(check.Test, name);
	return spec;
}
function hasGivenNames(spec, names) {
	return require_json.sameJson(withGivenNames(spec, names), spec);
}
function withoutLoopbackNames(hosts) {
	return hosts?.filter((entry) => !entry.endsWith(` ${MARK}`));
}
function hostnameFor(name) {
	return name.includes(".") || name.length > LONGEST_PREFIX ? name : `${name}.{{.Task.ID}}`;
}
function withLoopback(words, name) {
	const text = words.join(" ");
	const starts = new Set(Array.from(text.matchAll(require_image.asAddress(name)), ({ index }) => index));
	let offset = 0;
	return words.map((word) => {
		const changed = word.replaceAll(name, (found, at) => starts.has(offset + at) ? LOOPBACK : found);
		offset += word.length + 1;
		return changed;
	});
}
const lateKeys = [
	{
		key: "healthcheck.start_interval",
		client: "25",
		engine: "25",
		isUsedBy: ({ healthcheck }) => require_json.isObject(healthcheck) && healthcheck.start_interval !== void 0
	},
	{
		key: "oom_score_adj",
		client: "27",
		engine: "27",
		isUsedBy: (service) => Boolean(service.oom_score_adj)
	},
	{
		key: "networks.driver_opts",
		client: "27",
		engine: "20.10",
		isUsedBy: ({ networks = {} }) => Object.values(networks).some((attachment) => attachment?.driver_opts)
	},
	{
		key: "volumes.volume.subpath",
		client: "28",
		engine: "26.1",
		isUsedBy: ({ volumes = [] }) => volumes.some(({ volume }) => volume?.subpath)
	}
];
function droppedKeys(file, names, versions) {
	return Object.entries(file.services).flatMap(([name, service]) => lateKeys.filter((support) => names.includes(name) && support.isUsedBy(service)).flatMap(({ key, ...needs }) => ["client", "engine"].filter((by) => isBefore(versions[by], needs[by])).map((by) => ({
		at: [
			"services",
			name,
			key.split(".")[0] ?? ""
		],
		key,
		by,
		needs: needs[by]
	}))));
}
function isBefore(version = "", other) {
	const [[major = NaN, minor = 0], [wantedMajor = 0, wantedMinor = 0]] = [numbersIn(version), numbersIn(other)];
	return major < wantedMajor || major === wantedMajor && minor < wantedMinor;
}
function hasEngineBefore(nodes, version) {
	return nodes?.some(({ Description }) => isBefore(Description?.Engine?.EngineVersion ?? "0", version)) ?? true;
}
function numbersIn(version) {
	return version.split(".").map((part) => parseInt(part));
}
const FIRST_ENGINE_TO_FOLLOW_ALIASES = "29.5";
function changesAliases(before, after) {
	const hasVirtualIp = ({ deploy }) => !require_json.isObject(deploy) || deploy.endpoint_mode !== "dnsrr";
	const networksOf = ({ networks }) => require_json.isObject(networks) ? networks : { default: null };
	const aliasesIn = (attachment) => require_json.isObject(attachment) && Array.isArray(attachment.aliases) ? attachment.aliases : [];
	const [old, now] = [networksOf(before), networksOf(after)];
	const differs = (key) => key in old && !sameNames(aliasesIn(old[key]), aliasesIn(now[key]));
	return hasVirtualIp(before) && hasVirtualIp(after) && Object.keys(now).some(differs);
}
function tasksWithOtherAliases(live, spec) {
	const specs = [live.Spec, spec];
	const isSeenTo = specs.every((one) => require_tasks.replicasOf(one) === 1) && spec.UpdateConfig?.Order !== "start-first";
	const hasVirtualIp = specs.every(({ EndpointSpec }) => EndpointSpec?.Mode !== "dnsrr");
	if (isSeenTo || !hasVirtualIp || require_tasks.isJob(spec) || !hasEngineBefore(live.nodes, FIRST_ENGINE_TO_FOLLOW_ALIASES)) return [];
	return require_tasks.presentTasks(live).filter((task) => task.NetworksAttachments?.some(({ Network: { ID, Spec } }) => {
		const [old, now] = [task.Spec, spec.TaskTemplate].map(({ Networks }) => Networks?.find(({ Target }) => Target === ID || Target === Spec.Name));
		return old && now && !sameNames(old.Aliases ?? [], now.Aliases ?? []);
	}));
}
function sameNames(one, other) {
	return require_json.sameJson([...new Set(one)].sort(), [...new Set(other)].sort());
}
const TAKEN_OVER = "taken over";
const shortNames = {
	"deploy.replicas": "replicas",
	"deploy.mode": "mode"
};
const besideTheTasks = [
	"replicas",
	"labels",
	"update_config",
	"rollback_config",
	"placement"
];
function reasonsBetween(before, after) {
	const reasons = new Map();
	const note = (what, which) => {
		const reason = reasons.get(what) ?? { what };
		if (which !== void 0 && !reason.which?.includes(which)) (reason.which ??= []).push(which);
		reasons.set(what, reason);
	};
	const remounted = new Set();
	for (const target of new Set([...before.objects.keys(), ...after.objects.keys()])) {
		const [old, now] = [before.objects.get(target), after.objects.get(target)];
		const object = now ?? old;
		if (!object || old?.name === now?.name && old?.hash === now?.hash) continue;
		note(require_check.singular[object.kind], object.source);
		remounted.add(object.kind);
	}
	for (const difference of require_json.differences(before.service, after.service)) {
		const [first = "", second] = difference.path.map(String);
		const path = require_json.formatPath(difference.path);
		if (path === "image") reasons.set(path, imageReason(textOf(difference.before), textOf(difference.after)));
		else if (shortNames[path]) reasons.set(path, settingReason(shortNames[path], difference));
		else if (first === "deploy") note(`deploy.${second}`);
		else if (!remounted.has(first)) note(first, second);
		const reason = first === "deploy" && (reasons.get(path) ?? reasons.get(`deploy.${second}`));
		if (reason && besideTheTasks.includes(second ?? "")) reason.keepsTasks = true;
		if (reason && second === "placement") reason.movesTasks = true;
	}
	for (const key of Object.keys(after.uses)) {
		const [what = "", which] = key.split(" ");
		if (key in before.uses && !require_json.sameJson(before.uses[key], after.uses[key])) note(what, which);
	}
	const networks = reasons.get("networks");
	if (networks && changesAliases(before.service, after.service)) networks.stopsAll = true;
	const protection = reasons.get("protection");
	if (protection) protection.keepsTasks = true;
	return [...reasons.values()].sort((a, b) => Number(b.what === "image") - Number(a.what === "image"));
}
function settingReason(what, { before, after }) {
	const fallback = what === "replicas" ? "1" : "replicated";
	return {
		what,
		from: textOf(before) || fallback,
		to: textOf(after) || fallback
	};
}
function textOf(value) {
	return typeof value === "string" ? value : JSON.stringify(value) ?? "";
}
function imageReason(before, after) {
	const [old, now] = [require_image.splitImage(before), require_image.splitImage(after)];
	if (old.repository !== now.repository) return {
		what: "image",
		from: require_image.withoutDigest(before),
		to: require_image.withoutDigest(after)
	};
	if (old.tag !== now.tag) return {
		what: "image",
		from: old.tag,
		to: now.tag
	};
	const short = (digest = "unpinned") => digest.replace("sha256:", "").slice(0, 12);
	return {
		what: "image digest",
		from: short(old.digest),
		to: short(now.digest)
	};
}
const OTHER_NAMES = { what: "names" };
function haveOtherNames(service, { hostNames: before }, { hostNames: after }) {
	return before !== void 0 && after !== void 0 && !require_json.sameJson(before[service], after[service]);
}
function namesToGive(service, stack, facts) {
	const { change, live, isInTrouble, revived } = facts;
	const getsNewTasks = isInTrouble || change && bringsNewTasks(change);
	const model = revived ?? (getsNewTasks ? void 0 : live);
	const names = stack.hostNames?.[service];
	return names && (!model || hasGivenNames(model, names)) ? names : void 0;
}
function notesOnNames(changes, running, stack) {
	if (changes.length === 0) return [];
	const replaced = new Set(changes.filter(bringsNewTasks).map(({ name }) => name));
	const lacking = [...running].flatMap(([name, { service }]) => {
		const { aliases } = stack.hostNames?.[name] ?? {};
		return aliases && !replaced.has(name) && !hasGivenNames(service.Spec, { aliases }) ? [name] : [];
	});
	if (lacking.length === 0) return [];
	return [`The container_name or hostname of ${lacking.join(", ")} will resolve after its next update, or with --force.`];
}
function bringsNewTasks({ reasons }) {
	return reasons.some(({ keepsTasks, what }) => !keepsTasks && what !== "taken over");
}
const NO_ORDER = {
	dependencies: [],
	awaited: []
};
function gatesOf(deploy, { dependencies } = NO_ORDER) {
	const deployed = new Set(deploy);
	const own = new Map();
	for (const dependency of dependencies) own.set(dependency.service, [...own.get(dependency.service) ?? [], dependency]);
	const gatesFor = (name) => {
		const gates = [...own.get(name) ?? []];
		const unchanged = new Set(gates.map(({ on }) => on).filter((on) => !deployed.has(on)));
		for (const between of unchanged) for (const further of own.get(between) ?? []) if (deployed.has(further.on)) gates.push(further);
		else unchanged.add(further.on);
		return gates;
	};
	return new Map(deploy.map((name) => [name, gatesFor(name)]));
}
function wavesOf(gates) {
	const waves = [];
	const left = new Set(gates.keys());
	while (left.size > 0) {
		const free = [...left].filter((name) => !gates.get(name)?.some(({ on }) => left.has(on)));
		const wave = free.length ? free : [...left];
		for (const name of wave) left.delete(name);
		waves.push(wave);
	}
	return waves;
}
function restartsAfter(deploy, { dependencies } = NO_ORDER) {
	const restarts = new Map();
	const following = dependencies.filter(({ restart }) => restart);
	const deployed = new Set(deploy);
	for (const name of deployed) for (const { service } of following.filter(({ on }) => on === name)) {
		restarts.set(service, [...restarts.get(service) ?? [], name]);
		deployed.add(service);
	}
	return restarts;
}
const LONGEST_START = 1e4;
function withWaitForStart(gate, { services }) {
	return gate.condition === "started" && !services[gate.on]?.healthcheck ? {
		...gate,
		patience: LONGEST_START
	} : gate;
}
function isMet(condition, { state, reached, lingering }) {
	if (condition === "healthy" && lingering) return false;
	if (state === "finished" || state === "healthy") return true;
	if (state === "failed" || condition === "completed") return false;
	return reached === "healthy" || reached === condition;
}
const goals = {
	started: "to start",
	healthy: "to be healthy",
	completed: "to finish"
};
function describeGate({ on, condition }) {
	return `${on} ${goals[condition]}`;
}
var Diff = class {
	diff(oldStr, newStr, options = {}) {
		let callback;
		if (typeof options === "function") {
			callback = options;
			options = {};
		} else if ("callback" in options) callback = options.callback;
		const oldString = this.castInput(oldStr, options);
		const newString = this.castInput(newStr, options);
		const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
		const newTokens = this.removeEmpty(this.tokenize(newString, options));
		return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
	}
	diffWithOptionsObj(oldTokens, newTokens, options, callback) {
		var _a;
		const done = (value) => {
			value = this.postProcess(value, options);
			if (callback) {
				setTimeout(function() {
					callback(value);
				}, 0);
				return;
			} else return value;
		};
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let editLength = 1;
		let maxEditLength = newLen + oldLen;
		if (options.maxEditLength != null) maxEditLength = Math.min(maxEditLength, options.maxEditLength);
		const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : 1e400;
		const abortAfterTimestamp = Date.now() + maxExecutionTime;
		const bestPath = [{
			oldPos: -1,
			lastComponent: void 0
		}];
		let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
		if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
		let minDiagonalToConsider = -1e400, maxDiagonalToConsider = 1e400;
		const execEditLength = () => {
			for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
				let basePath;
				const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
				if (removePath) bestPath[diagonalPath - 1] = void 0;
				let canAdd = false;
				if (addPath) {
					const addPathNewPos = addPath.oldPos - diagonalPath;
					canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
				}
				const canRemove = removePath && removePath.oldPos + 1 < oldLen;
				if (!canAdd && !canRemove) {
					bestPath[diagonalPath] = void 0;
					continue;
				}
				if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) basePath = this.addToPath(addPath, true, false, 0, options);
				else basePath = this.addToPath(removePath, false, true, 1, options);
				newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
				if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
				else {
					bestPath[diagonalPath] = basePath;
					if (basePath.oldPos + 1 >= oldLen) maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
					if (newPos + 1 >= newLen) minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
				}
			}
			editLength++;
		};
		if (callback) (function exec() {
			setTimeout(function() {
				if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) return callback(void 0);
				if (!execEditLength()) exec();
			}, 0);
		})();
		else while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
			const ret = execEditLength();
			if (ret) return ret;
		}
	}
	addToPath(path, added, removed, oldPosInc, options) {
		const last = path.lastComponent;
		if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: last.count + 1,
				added,
				removed,
				previousComponent: last.previousComponent
			}
		};
		else return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: 1,
				added,
				removed,
				previousComponent: last
			}
		};
	}
	extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
		while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
			newPos++;
			oldPos++;
			commonCount++;
			if (options.oneChangePerToken) basePath.lastComponent = {
				count: 1,
				previousComponent: basePath.lastComponent,
				added: false,
				removed: false
			};
		}
		if (commonCount && !options.oneChangePerToken) basePath.lastComponent = {
			count: commonCount,
			previousComponent: basePath.lastComponent,
			added: false,
			removed: false
		};
		basePath.oldPos = oldPos;
		return newPos;
	}
	equals(left, right, options) {
		if (options.comparator) return options.comparator(left, right);
		else return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
	}
	removeEmpty(array) {
		const ret = [];
		for (let i = 0; i < array.length; i++) if (array[i]) ret.push(array[i]);
		return ret;
	}
	castInput(value, options) {
		return value;
	}
	tokenize(value, options) {
		return Array.from(value);
	}
	join(chars) {
		return chars.join("");
	}
	postProcess(changeObjects, options) {
		return changeObjects;
	}
	get useLongestToken() {
		return false;
	}
	buildValues(lastComponent, newTokens, oldTokens) {
		const components = [];
		let nextComponent;
		while (lastComponent) {
			components.push(lastComponent);
			nextComponent = lastComponent.previousComponent;
			delete lastComponent.previousComponent;
			lastComponent = nextComponent;
		}
		components.reverse();
		const componentLen = components.length;
		let componentPos = 0, newPos = 0, oldPos = 0;
		for (; componentPos < componentLen; componentPos++) {
			const component = components[componentPos];
			if (!component.removed) {
				if (!component.added && this.useLongestToken) {
					let value = newTokens.slice(newPos, newPos + component.count);
					value = value.map(function(value, i) {
						const oldValue = oldTokens[oldPos + i];
						return oldValue.length > value.length ? oldValue : value;
					});
					component.value = this.join(value);
				} else component.value = this.join(newTokens.slice(newPos, newPos + component.count));
				newPos += component.count;
				if (!component.added) oldPos += component.count;
			} else {
				component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
				oldPos += component.count;
			}
		}
		return components;
	}
};
var CharacterDiff = class extends Diff {};
new CharacterDiff();
function longestCommonPrefix(str1, str2) {
	let i = 0;
	for (; i < str1.length && i < str2.length; i++) if (str1[i] != str2[i]) return str1.slice(0, i);
	return str1.slice(0, i);
}
function longestCommonSuffix(str1, str2) {
	let i;
	if (!str1 || !str2 || str1[str1.length - 1] != str2[str2.length - 1]) return "";
	for (i = 0; i < str1.length && i < str2.length; i++) if (str1[str1.length - (i + 1)] != str2[str2.length - (i + 1)]) return str1.slice(-i);
	return str1.slice(-i);
}
function replacePrefix(string, oldPrefix, newPrefix) {
	if (string.slice(0, oldPrefix.length) != oldPrefix) throw Error(`string ${JSON.stringify(string)} doesn't start with prefix ${JSON.stringify(oldPrefix)}; this is a bug`);
	return newPrefix + string.slice(oldPrefix.length);
}
function replaceSuffix(string, oldSuffix, newSuffix) {
	if (!oldSuffix) return string + newSuffix;
	if (string.slice(-oldSuffix.length) != oldSuffix) throw Error(`string ${JSON.stringify(string)} doesn't end with suffix ${JSON.stringify(oldSuffix)}; this is a bug`);
	return string.slice(0, -oldSuffix.length) + newSuffix;
}
function removePrefix(string, oldPrefix) {
	return replacePrefix(string, oldPrefix, "");
}
function removeSuffix(string, oldSuffix) {
	return replaceSuffix(string, oldSuffix, "");
}
function maximumOverlap(string1, string2) {
	return string2.slice(0, overlapCount(string1, string2));
}
function overlapCount(a, b) {
	let startA = 0;
	if (a.length > b.length) startA = a.length - b.length;
	let endB = b.length;
	if (a.length < b.length) endB = a.length;
	const map = Array(endB);
	let k = 0;
	map[0] = 0;
	for (let j = 1; j < endB; j++) {
		if (b[j] == b[k]) map[j] = map[k];
		else map[j] = k;
		while (k > 0 && b[j] != b[k]) k = map[k];
		if (b[j] == b[k]) k++;
	}
	k = 0;
	for (let i = startA; i < a.length; i++) {
		while (k > 0 && a[i] != b[k]) k = map[k];
		if (a[i] == b[k]) k++;
	}
	return k;
}
function segment(string, segmenter) {
	const parts = [];
	for (const segmentObj of Array.from(segmenter.segment(string))) {
		const segment = segmentObj.segment;
		if (parts.length && /\s/.test(parts[parts.length - 1]) && /\s/.test(segment)) parts[parts.length - 1] += segment;
		else parts.push(segment);
	}
	return parts;
}
function trailingWs(string, segmenter) {
	if (segmenter) return leadingAndTrailingWs(string, segmenter)[1];
	let i;
	for (i = string.length - 1; i >= 0; i--) if (!string[i].match(/\s/)) break;
	return string.substring(i + 1);
}
function leadingWs(string, segmenter) {
	if (segmenter) return leadingAndTrailingWs(string, segmenter)[0];
	const match = string.match(/^\s*/);
	return match ? match[0] : "";
}
function leadingAndTrailingWs(string, segmenter) {
	if (!segmenter) return [leadingWs(string), trailingWs(string)];
	if (segmenter.resolvedOptions().granularity != "word") throw new Error("The segmenter passed must have a granularity of \"word\"");
	const segments = segment(string, segmenter);
	const firstSeg = segments[0];
	const lastSeg = segments[segments.length - 1];
	return [/\s/.test(firstSeg) ? firstSeg : "", /\s/.test(lastSeg) ? lastSeg : ""];
}
const extendedWordChars = "a-zA-Z0-9_\\u{AD}\\u{C0}-\\u{D6}\\u{D8}-\\u{F6}\\u{F8}-\\u{2C6}\\u{2C8}-\\u{2D7}\\u{2DE}-\\u{2FF}\\u{1E00}-\\u{1EFF}";
const tokenizeIncludingWhitespace = new RegExp(`[${extendedWordChars}]+|\\s+|[^${extendedWordChars}]`, "ug");
var WordDiff = class extends Diff {
	equals(left, right, options) {
		if (options.ignoreCase) {
			left = left.toLowerCase();
			right = right.toLowerCase();
		}
		return left.trim() === right.trim();
	}
	tokenize(value, options = {}) {
		let parts;
		if (options.intlSegmenter) {
			const segmenter = options.intlSegmenter;
			if (segmenter.resolvedOptions().granularity != "word") throw new Error("The segmenter passed must have a granularity of \"word\"");
			parts = segment(value, segmenter);
		} else parts = value.match(tokenizeIncludingWhitespace) || [];
		const tokens = [];
		let prevPart = null;
		parts.forEach((part) => {
			if (/\s/.test(part)) {
				if (prevPart == null) tokens.push(part);
				else tokens.push(tokens.pop() + part);
			} else if (prevPart != null && /\s/.test(prevPart)) {
				if (tokens[tokens.length - 1] == prevPart) tokens.push(tokens.pop() + part);
				else tokens.push(prevPart + part);
			} else tokens.push(part);
			prevPart = part;
		});
		return tokens;
	}
	join(tokens) {
		return tokens.map((token, i) => {
			if (i == 0) return token;
			else return token.replace(/^\s+/, "");
		}).join("");
	}
	postProcess(changes, options) {
		if (!changes || options.oneChangePerToken) return changes;
		let lastKeep = null;
		let insertion = null;
		let deletion = null;
		changes.forEach((change) => {
			if (change.added) insertion = change;
			else if (change.removed) deletion = change;
			else {
				if (insertion || deletion) dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, change, options.intlSegmenter);
				lastKeep = change;
				insertion = null;
				deletion = null;
			}
		});
		if (insertion || deletion) dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, null, options.intlSegmenter);
		return changes;
	}
};
new WordDiff();
function dedupeWhitespaceInChangeObjects(startKeep, deletion, insertion, endKeep, segmenter) {
	if (deletion && insertion) {
		const [oldWsPrefix, oldWsSuffix] = leadingAndTrailingWs(deletion.value, segmenter);
		const [newWsPrefix, newWsSuffix] = leadingAndTrailingWs(insertion.value, segmenter);
		if (startKeep) {
			const commonWsPrefix = longestCommonPrefix(oldWsPrefix, newWsPrefix);
			startKeep.value = replaceSuffix(startKeep.value, newWsPrefix, commonWsPrefix);
			deletion.value = removePrefix(deletion.value, commonWsPrefix);
			insertion.value = removePrefix(insertion.value, commonWsPrefix);
		}
		if (endKeep) {
			const commonWsSuffix = longestCommonSuffix(oldWsSuffix, newWsSuffix);
			endKeep.value = replacePrefix(endKeep.value, newWsSuffix, commonWsSuffix);
			deletion.value = removeSuffix(deletion.value, commonWsSuffix);
			insertion.value = removeSuffix(insertion.value, commonWsSuffix);
		}
	} else if (insertion) {
		if (startKeep) {
			const ws = leadingWs(insertion.value, segmenter);
			insertion.value = insertion.value.substring(ws.length);
		}
		if (endKeep) {
			const ws = leadingWs(endKeep.value, segmenter);
			endKeep.value = endKeep.value.substring(ws.length);
		}
	} else if (startKeep && endKeep) {
		const newWsFull = leadingWs(endKeep.value, segmenter), [delWsStart, delWsEnd] = leadingAndTrailingWs(deletion.value, segmenter);
		const newWsStart = longestCommonPrefix(newWsFull, delWsStart);
		deletion.value = removePrefix(deletion.value, newWsStart);
		const newWsEnd = longestCommonSuffix(removePrefix(newWsFull, newWsStart), delWsEnd);
		deletion.value = removeSuffix(deletion.value, newWsEnd);
		endKeep.value = replacePrefix(endKeep.value, newWsFull, newWsEnd);
		startKeep.value = replaceSuffix(startKeep.value, newWsFull, newWsFull.slice(0, newWsFull.length - newWsEnd.length));
	} else if (endKeep) {
		const endKeepWsPrefix = leadingWs(endKeep.value, segmenter);
		const overlap = maximumOverlap(trailingWs(deletion.value, segmenter), endKeepWsPrefix);
		deletion.value = removeSuffix(deletion.value, overlap);
	} else if (startKeep) {
		const overlap = maximumOverlap(trailingWs(startKeep.value, segmenter), leadingWs(deletion.value, segmenter));
		deletion.value = removePrefix(deletion.value, overlap);
	}
}
var WordsWithSpaceDiff = class extends Diff {
	tokenize(value) {
		const regex = new RegExp(`(\\r?\\n)|[${extendedWordChars}]+|[^\\S\\n\\r]+|[^${extendedWordChars}]`, "ug");
		return value.match(regex) || [];
	}
};
new WordsWithSpaceDiff();
var LineDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize;
	}
	equals(left, right, options) {
		if (options.ignoreWhitespace) {
			if (!options.newlineIsToken || !left.includes("\n")) left = left.trim();
			if (!options.newlineIsToken || !right.includes("\n")) right = right.trim();
		} else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
			if (left.endsWith("\n")) left = left.slice(0, -1);
			if (right.endsWith("\n")) right = right.slice(0, -1);
		}
		return super.equals(left, right, options);
	}
};
const lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
	return lineDiff.diff(oldStr, newStr, options);
}
function tokenize(value, options) {
	if (options.stripTrailingCr) value = value.replace(/\r\n/g, "\n");
	const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
	if (!linesAndNewlines[linesAndNewlines.length - 1]) linesAndNewlines.pop();
	for (let i = 0; i < linesAndNewlines.length; i++) {
		const line = linesAndNewlines[i];
		if (i % 2 && !options.newlineIsToken) retLines[retLines.length - 1] += line;
		else retLines.push(line);
	}
	return retLines;
}
function isSentenceEndPunct(char) {
	return char == "." || char == "!" || char == "?";
}
var SentenceDiff = class extends Diff {
	tokenize(value) {
		var _a;
		const result = [];
		let tokenStartI = 0;
		for (let i = 0; i < value.length; i++) {
			if (i == value.length - 1) {
				result.push(value.slice(tokenStartI));
				break;
			}
			if (isSentenceEndPunct(value[i]) && value[i + 1].match(/\s/)) {
				result.push(value.slice(tokenStartI, i + 1));
				i = tokenStartI = i + 1;
				while ((_a = value[i + 1]) === null || _a === void 0 ? void 0 : _a.match(/\s/)) i++;
				result.push(value.slice(tokenStartI, i + 1));
				tokenStartI = i + 1;
			}
		}
		return result;
	}
};
new SentenceDiff();
var CssDiff = class extends Diff {
	tokenize(value) {
		return value.split(/([{}:;,]|\s+)/);
	}
};
new CssDiff();
var JsonDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize;
	}
	get useLongestToken() {
		return true;
	}
	castInput(value, options) {
		const { undefinedReplacement, stringifyReplacer = (k, v) => typeof v === "undefined" ? undefinedReplacement : v } = options;
		return typeof value === "string" ? value : JSON.stringify(canonicalize(value, null, null, stringifyReplacer), null, "  ");
	}
	equals(left, right, options) {
		return super.equals(left.replace(/,([\r\n])/g, "$1"), right.replace(/,([\r\n])/g, "$1"), options);
	}
};
new JsonDiff();
function canonicalize(obj, stack, replacementStack, replacer, key) {
	stack = stack || [];
	replacementStack = replacementStack || [];
	if (replacer) obj = replacer(key === void 0 ? "" : key, obj);
	let i = 0;
	for (; i < stack.length; i += 1) if (stack[i] === obj) return replacementStack[i];
	let canonicalizedObj;
	if ("[object Array]" === Object.prototype.toString.call(obj)) {
		stack.push(obj);
		canonicalizedObj = new Array(obj.length);
		replacementStack.push(canonicalizedObj);
		for (i = 0; i < obj.length; i += 1) canonicalizedObj[i] = canonicalize(obj[i], stack, replacementStack, replacer, String(i));
		stack.pop();
		replacementStack.pop();
		return canonicalizedObj;
	}
	if (obj && obj.toJSON) obj = obj.toJSON();
	if (typeof obj === "object" && obj !== null) {
		stack.push(obj);
		canonicalizedObj = {};
		replacementStack.push(canonicalizedObj);
		const sortedKeys = [];
		let key;
		for (key in obj) if (Object.prototype.hasOwnProperty.call(obj, key)) sortedKeys.push(key);
		sortedKeys.sort();
		for (i = 0; i < sortedKeys.length; i += 1) {
			key = sortedKeys[i];
			canonicalizedObj[key] = canonicalize(obj[key], stack, replacementStack, replacer, key);
		}
		stack.pop();
		replacementStack.pop();
	} else canonicalizedObj = obj;
	return canonicalizedObj;
}
var ArrayDiff = class extends Diff {
	tokenize(value) {
		return value.slice();
	}
	join(value) {
		return value;
	}
	removeEmpty(value) {
		return value;
	}
};
new ArrayDiff();
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
	let optionsObj;
	if (!options) optionsObj = {};
	else if (typeof options === "function") optionsObj = { callback: options };
	else optionsObj = options;
	if (typeof optionsObj.context === "undefined") optionsObj.context = 4;
	const context = optionsObj.context;
	if (optionsObj.newlineIsToken) throw new Error("newlineIsToken may not be used with patch-generation functions, only with diffing functions");
	if (!optionsObj.callback) return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
	else {
		const { callback } = optionsObj;
		diffLines(oldStr, newStr, Object.assign(Object.assign({}, optionsObj), { callback: (diff) => {
			const patch = diffLinesResultToPatch(diff);
			callback(patch);
		} }));
	}
	function diffLinesResultToPatch(diff) {
		if (!diff) return;
		diff.push({
			value: "",
			lines: []
		});
		function contextLines(lines) {
			return lines.map(function(entry) {
				return " " + entry;
			});
		}
		const hunks = [];
		let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
		for (let i = 0; i < diff.length; i++) {
			const current = diff[i], lines = current.lines || splitLines(current.value);
			current.lines = lines;
			if (current.added || current.removed) {
				if (!oldRangeStart) {
					const prev = diff[i - 1];
					oldRangeStart = oldLine;
					newRangeStart = newLine;
					if (prev) {
						curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
						oldRangeStart -= curRange.length;
						newRangeStart -= curRange.length;
					}
				}
				for (const line of lines) curRange.push((current.added ? "+" : "-") + line);
				if (current.added) newLine += lines.length;
				else oldLine += lines.length;
			} else {
				if (oldRangeStart) {
					if (lines.length <= context * 2 && i < diff.length - 2) for (const line of contextLines(lines)) curRange.push(line);
					else {
						const contextSize = Math.min(lines.length, context);
						for (const line of contextLines(lines.slice(0, contextSize))) curRange.push(line);
						const hunk = {
							oldStart: oldRangeStart,
							oldLines: oldLine - oldRangeStart + contextSize,
							newStart: newRangeStart,
							newLines: newLine - newRangeStart + contextSize,
							lines: curRange
						};
						hunks.push(hunk);
						oldRangeStart = 0;
						newRangeStart = 0;
						curRange = [];
					}
				}
				oldLine += lines.length;
				newLine += lines.length;
			}
		}
		for (const hunk of hunks) for (let i = 0; i < hunk.lines.length; i++) if (hunk.lines[i].endsWith("\n")) hunk.lines[i] = hunk.lines[i].slice(0, -1);
		else {
			hunk.lines.splice(i + 1, 0, "\\ No newline at end of file");
			i++;
		}
		return {
			oldFileName,
			newFileName,
			oldHeader,
			newHeader,
			hunks
		};
	}
}
function splitLines(text) {
	const hasTrailingNl = text.endsWith("\n");
	const result = text.split("\n").map((line) => line + "\n");
	if (hasTrailingNl) result.pop();
	else result.push(result.pop().slice(0, -1));
	return result;
}
function patchOf(before, after) {
	const patch = structuredPatch("", "", before, after, "", "", {
		context: 3,
		maxEditLength: 2e3
	});
	const marked = (sign, text) => (text ? text.replace(/\n$/, "").split("\n") : []).map((line) => sign + line);
	if (!patch || !before || !after) return [...marked("-", before), ...marked("+", after)].join("\n");
	return patch.hunks.flatMap((hunk) => [`@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`, ...hunk.lines]).join("\n");
}
const DROPPED = { what: "not in the frame" };
function emptySide(name) {
	return {
		stack: {
			name,
			file: {
				version: "",
				services: {}
			},
			objects: []
		},
		exports: {},
		dataOf: () => void 0
	};
}
function diffStacks(before, after) {
	const { services, ...rest } = editsBetween(before, after);
	const replicas = Object.entries(before.stack.file.services).filter(([, { deploy }]) => deploy?.mode !== "global" && deploy?.restart_policy?.condition !== "none").map(([name, { deploy }]) => [name, deploy?.replicas ?? 1]);
	const changes = withRestarts(services, after.stack);
	const notes = [...rest.notes, ...notesOnLeftOut(deployedIn(changes), after.stack)];
	return {
		...completeDiff({
			...rest,
			notes
		}, changes, after.stack, new Map(replicas)),
		leftData: dataLeftBetween(before.stack, after.stack)
	};
}
function editsBetween(before, after) {
	const volumes = yamlChanges("volume", mountedVolumes(before.stack), mountedVolumes(after.stack));
	const lostVolumes = volumes.filter(({ action }) => action === "remove").map(({ name }) => name);
	const resources = [
		...objectChanges(before, after),
		...yamlChanges("network", ownNetworks(before.stack), ownNetworks(after.stack)),
		...volumes.filter(({ action }) => action !== "remove"),
		...yamlChanges("exports", exportsOf(before), exportsOf(after))
	];
	const services = serviceChanges(before.stack, after.stack);
	const notes = notesOnGenerated(before.stack, after.stack, madeBefore(before, after), services.length > 0);
	return {
		stack: after.stack.name,
		services,
		resources,
		lostVolumes,
		notes
	};
}
function madeBefore(before, after) {
	return after.made ?? madeFor(before.stack);
}
function withRestarts(changes, { order, file }, may = () => true) {
	const byName = new Map(changes.map((change) => [change.name, change]));
	const follows = ({ service, on }) => may(service) && file.services[on]?.deploy?.replicas !== 0;
	const allowed = order && {
		...order,
		dependencies: order.dependencies.filter(follows)
	};
	for (const [name, which] of restartsAfter(deployedIn(changes), allowed)) {
		const change = byName.get(name) ?? {
			name,
			action: "update",
			reasons: [],
			patch: ""
		};
		const reason = {
			what: "restarts after",
			kind: "dependency",
			which
		};
		if (change.action === "update") byName.set(name, {
			...change,
			reasons: [...change.reasons, reason]
		});
	}
	return [...byName.values()];
}
function deployedIn(changes) {
	return changes.filter(({ action }) => action !== "remove").map(({ name }) => name);
}
function completeDiff(edits, services, stack, running) {
	const changing = new Set(services.map(({ name }) => name));
	return {
		...edits,
		changed: services.length + edits.resources.length > 0,
		services,
		unchanged: Object.keys(stack.file.services).filter((name) => !changing.has(name)),
		waves: wavesOf(gatesOf(deployedIn(services), stack.order)),
		downtime: downWhileReplaced(services, stack, running)
	};
}
function* pairs(before, after) {
	for (const name of new Set([...after.keys(), ...before.keys()])) yield [
		name,
		!before.has(name) ? "add" : after.has(name) ? "update" : "remove",
		before.get(name),
		after.get(name)
	];
}
function shownFileOf(stack) {
	return stack.shownFile ?? stack.file;
}
function serviceChanges(before, after) {
	const [old, now] = [formsOf(before, before.file), formsOf(after, after.file)];
	const oldShown = before.shownFile ? formsOf(before, before.shownFile) : old;
	const nowShown = after.shownFile ? formsOf(after, after.shownFile) : now;
	const changes = [];
	for (const [name, action, oldForm, form] of pairs(old, now)) {
		const edits = oldForm && form && reasonsBetween(oldForm, form);
		const needsNames = edits?.every(({ keepsTasks }) => keepsTasks) && haveOtherNames(name, before, after);
		if (edits?.length === 0 && !needsNames) continue;
		const [oldTwin, twin] = [oldShown.get(name), nowShown.get(name)];
		const [from, to] = [oldTwin && hideAs(oldTwin, form, twin), twin && hideAs(twin, oldForm, oldTwin)];
		const reasons = from && to ? reasonsBetween(from, to) : [];
		if (needsNames) reasons.push(OTHER_NAMES);
		if (action === "update" && reasons.length === 0) reasons.push({ what: "a secret value" });
		if (action === "remove") reasons.push(DROPPED);
		if (action === "add" && typeof to?.service.image === "string") reasons.push({
			what: "image",
			which: [to.service.image]
		});
		changes.push({
			name,
			action,
			reasons,
			patch: patchOf(yamlOf(from), yamlOf(to))
		});
	}
	return changes;
}
function hideAs(form, real, twin) {
	if (!real || !twin || real === twin) return form;
	const service = structuredClone(form.service);
	for (const { path, after } of require_json.differences(real.service, twin.service)) {
		const parent = path.slice(0, -1).reduce((data, key) => require_json.isObject(data) ? data[key] : void 0, service);
		const key = path.at(-1) ?? "";
		if (require_json.isObject(parent) && key in parent && !require_secret.holdsPlaceholder(JSON.stringify(parent[key]))) parent[key] = typeof after === "string" ? "<hidden>" : ["<hidden>"];
	}
	return {
		...form,
		service
	};
}
function yamlOf(form) {
	return form ? require_compose.formatYaml(form.service) : "";
}
function objectChanges(before, after) {
	const byId = ({ stack }) => new Map(stack.objects.map((object) => [require_check.idOf(object), object]));
	const secrets = new Set(after.stack.objects.flatMap(({ kind, source }) => kind === "secrets" ? [source] : []));
	const changes = [];
	for (const [, action, old, now] of pairs(byId(before), byId(after))) {
		const object = now ?? old;
		if (now?.generate) {
			if (!madeBefore(before, after).has(now.key)) changes.push({
				kind: "secret",
				name: now.source,
				action: "add"
			});
			continue;
		}
		if (!object || object.generate || old?.hash === now?.hash) continue;
		const textOf = (side, version) => {
			const data = version ? side.dataOf(version) : Buffer.alloc(0);
			return data && (0, node_buffer.isUtf8)(data) && !data.includes(0) ? data.toString().replace(/^\{\{""\}\}$/, "") : void 0;
		};
		const [from, to] = [textOf(before, old), textOf(after, now)];
		const becomesSecret = !now && secrets.has(object.source);
		const comparable = from !== void 0 && to !== void 0 && !(old && now && old.confidential !== now.confidential);
		changes.push({
			kind: require_check.singular[object.kind],
			name: object.source,
			action,
			patch: comparable && !becomesSecret && patchOf(from, to) || void 0
		});
	}
	return changes;
}
function yamlChanges(kind, before, after) {
	const yaml = (data) => data && Object.keys(data).length ? require_compose.formatYaml(require_json.sortKeys(data)) : "";
	return [...pairs(before, after)].flatMap(([name, action, old, now]) => require_json.sameJson(old, now) ? [] : [{
		kind,
		name,
		action,
		patch: patchOf(yaml(old), yaml(now)) || void 0
	}]);
}
function declared(stack, section, keys) {
	const definitions = shownFileOf(stack)[section];
	return new Map(keys.map((key) => [require_names.swarmNameOf(stack.name, key, definitions?.[key]), { ...definitions?.[key] }]));
}
function ownNetworks(stack) {
	const file = shownFileOf(stack);
	return declared(stack, "networks", require_names.networksInUse(file).filter((key) => !file.networks?.[key]?.external));
}
function mountedVolumes(stack) {
	return declared(stack, "volumes", Object.values(shownFileOf(stack).services).flatMap(volumesOf));
}
function exportsOf({ stack, exports }) {
	return new Map(Object.keys(exports).length ? [[stack.name, exports]] : []);
}
Object.defineProperty(exports, "DROPPED", {
	enumerable: true,
	get: function() {
		return DROPPED;
	}
});
Object.defineProperty(exports, "NO_ORDER", {
	enumerable: true,
	get: function() {
		return NO_ORDER;
	}
});
Object.defineProperty(exports, "OTHER_NAMES", {
	enumerable: true,
	get: function() {
		return OTHER_NAMES;
	}
});
Object.defineProperty(exports, "StartingTime", {
	enumerable: true,
	get: function() {
		return StartingTime;
	}
});
Object.defineProperty(exports, "TAKEN_OVER", {
	enumerable: true,
	get: function() {
		return TAKEN_OVER;
	}
});
Object.defineProperty(exports, "changedMounts", {
	enumerable: true,
	get: function() {
		return changedMounts;
	}
});
Object.defineProperty(exports, "completeDiff", {
	enumerable: true,
	get: function() {
		return completeDiff;
	}
});
Object.defineProperty(exports, "dangersOfGenerating", {
	enumerable: true,
	get: function() {
		return dangersOfGenerating;
	}
});
Object.defineProperty(exports, "deployedIn", {
	enumerable: true,
	get: function() {
		return deployedIn;
	}
});
Object.defineProperty(exports, "describeGate", {
	enumerable: true,
	get: function() {
		return describeGate;
	}
});
Object.defineProperty(exports, "diffStacks", {
	enumerable: true,
	get: function() {
		return diffStacks;
	}
});
Object.defineProperty(exports, "downWhileReplaced", {
	enumerable: true,
	get: function() {
		return downWhileReplaced;
	}
});
Object.defineProperty(exports, "droppedKeys", {
	enumerable: true,
	get: function() {
		return droppedKeys;
	}
});
Object.defineProperty(exports, "editsBetween", {
	enumerable: true,
	get: function() {
		return editsBetween;
	}
});
Object.defineProperty(exports, "emptySide", {
	enumerable: true,
	get: function() {
		return emptySide;
	}
});
Object.defineProperty(exports, "formsOf", {
	enumerable: true,
	get: function() {
		return formsOf;
	}
});
Object.defineProperty(exports, "gatesOf", {
	enumerable: true,
	get: function() {
		return gatesOf;
	}
});
Object.defineProperty(exports, "generateValue", {
	enumerable: true,
	get: function() {
		return generateValue;
	}
});
Object.defineProperty(exports, "generatedIn", {
	enumerable: true,
	get: function() {
		return generatedIn;
	}
});
Object.defineProperty(exports, "hasEngineBefore", {
	enumerable: true,
	get: function() {
		return hasEngineBefore;
	}
});
Object.defineProperty(exports, "hasGivenNames", {
	enumerable: true,
	get: function() {
		return hasGivenNames;
	}
});
Object.defineProperty(exports, "homeConstraint", {
	enumerable: true,
	get: function() {
		return homeConstraint;
	}
});
Object.defineProperty(exports, "homeOf", {
	enumerable: true,
	get: function() {
		return homeOf;
	}
});
Object.defineProperty(exports, "imageReason", {
	enumerable: true,
	get: function() {
		return imageReason;
	}
});
Object.defineProperty(exports, "isAwaited", {
	enumerable: true,
	get: function() {
		return isAwaited;
	}
});
Object.defineProperty(exports, "isBefore", {
	enumerable: true,
	get: function() {
		return isBefore;
	}
});
Object.defineProperty(exports, "isDeclaredJob", {
	enumerable: true,
	get: function() {
		return isDeclaredJob;
	}
});
Object.defineProperty(exports, "isLocal", {
	enumerable: true,
	get: function() {
		return isLocal;
	}
});
Object.defineProperty(exports, "isMeantToEnd", {
	enumerable: true,
	get: function() {
		return isMeantToEnd;
	}
});
Object.defineProperty(exports, "isMet", {
	enumerable: true,
	get: function() {
		return isMet;
	}
});
Object.defineProperty(exports, "isSameData", {
	enumerable: true,
	get: function() {
		return isSameData;
	}
});
Object.defineProperty(exports, "isSmokeTest", {
	enumerable: true,
	get: function() {
		return isSmokeTest;
	}
});
Object.defineProperty(exports, "lastGenerations", {
	enumerable: true,
	get: function() {
		return lastGenerations;
	}
});
Object.defineProperty(exports, "losesHealthCheck", {
	enumerable: true,
	get: function() {
		return losesHealthCheck;
	}
});
Object.defineProperty(exports, "madeFor", {
	enumerable: true,
	get: function() {
		return madeFor;
	}
});
Object.defineProperty(exports, "mountedVolumes", {
	enumerable: true,
	get: function() {
		return mountedVolumes;
	}
});
Object.defineProperty(exports, "mountsOfTask", {
	enumerable: true,
	get: function() {
		return mountsOfTask;
	}
});
Object.defineProperty(exports, "mountsSecret", {
	enumerable: true,
	get: function() {
		return mountsSecret;
	}
});
Object.defineProperty(exports, "namesToGive", {
	enumerable: true,
	get: function() {
		return namesToGive;
	}
});
Object.defineProperty(exports, "notesOnLeftOut", {
	enumerable: true,
	get: function() {
		return notesOnLeftOut;
	}
});
Object.defineProperty(exports, "notesOnNames", {
	enumerable: true,
	get: function() {
		return notesOnNames;
	}
});
Object.defineProperty(exports, "objectChanges", {
	enumerable: true,
	get: function() {
		return objectChanges;
	}
});
Object.defineProperty(exports, "passedVolumes", {
	enumerable: true,
	get: function() {
		return passedVolumes;
	}
});
Object.defineProperty(exports, "protectionOf", {
	enumerable: true,
	get: function() {
		return protectionOf;
	}
});
Object.defineProperty(exports, "replacesTasks", {
	enumerable: true,
	get: function() {
		return replacesTasks;
	}
});
Object.defineProperty(exports, "restartsAfter", {
	enumerable: true,
	get: function() {
		return restartsAfter;
	}
});
Object.defineProperty(exports, "soonestUnhealthy", {
	enumerable: true,
	get: function() {
		return soonestUnhealthy;
	}
});
Object.defineProperty(exports, "stoppedFirstIn", {
	enumerable: true,
	get: function() {
		return stoppedFirstIn;
	}
});
Object.defineProperty(exports, "stoppedSubjectOf", {
	enumerable: true,
	get: function() {
		return stoppedSubjectOf;
	}
});
Object.defineProperty(exports, "tasksWithOtherAliases", {
	enumerable: true,
	get: function() {
		return tasksWithOtherAliases;
	}
});
Object.defineProperty(exports, "userOfSpec", {
	enumerable: true,
	get: function() {
		return userOfSpec;
	}
});
Object.defineProperty(exports, "usersOfStack", {
	enumerable: true,
	get: function() {
		return usersOfStack;
	}
});
Object.defineProperty(exports, "volumesBehind", {
	enumerable: true,
	get: function() {
		return volumesBehind;
	}
});
Object.defineProperty(exports, "withDependencies", {
	enumerable: true,
	get: function() {
		return withDependencies;
	}
});
Object.defineProperty(exports, "withDirectWay", {
	enumerable: true,
	get: function() {
		return withDirectWay;
	}
});
Object.defineProperty(exports, "withGenerations", {
	enumerable: true,
	get: function() {
		return withGenerations;
	}
});
Object.defineProperty(exports, "withGivenNames", {
	enumerable: true,
	get: function() {
		return withGivenNames;
	}
});
Object.defineProperty(exports, "withHome", {
	enumerable: true,
	get: function() {
		return withHome;
	}
});
Object.defineProperty(exports, "withRestarts", {
	enumerable: true,
	get: function() {
		return withRestarts;
	}
});
Object.defineProperty(exports, "withSecrets", {
	enumerable: true,
	get: function() {
		return withSecrets;
	}
});
Object.defineProperty(exports, "withTodaysSecrets", {
	enumerable: true,
	get: function() {
		return withTodaysSecrets;
	}
});
Object.defineProperty(exports, "withWaitForName", {
	enumerable: true,
	get: function() {
		return withWaitForName;
	}
});
Object.defineProperty(exports, "withWaitForStart", {
	enumerable: true,
	get: function() {
		return withWaitForStart;
	}
});
Object.defineProperty(exports, "withoutHome", {
	enumerable: true,
	get: function() {
		return withoutHome;
	}
});
Object.defineProperty(exports, "withoutLoopbackNames", {
	enumerable: true,
	get: function() {
		return withoutLoopbackNames;
	}
});
Object.defineProperty(exports, "writesTo", {
	enumerable: true,
	get: function() {
		return writesTo;
	}
});
