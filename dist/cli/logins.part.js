"use strict";
let node_crypto = require("node:crypto");
const require_tasks = require("./tasks.part.js");
const require_start = require("./start.part.js");
const require_replacements = require("./replacements.part.js");
const require_docker = require("./docker.part.js");
const require_image = require("./image.part.js");
const require_leases = require("./leases.part.js");
const require_engine = require("./engine.part.js");
const require_services = require("./services.part.js");
const require_store = require("./store.part.js");
const PATIENCE = 2e4;
async function checkLogin(swarm, login, warn) {
	try {
		await swarm.aside(PATIENCE, (engine) => engine.post("/auth", login));
	} catch (error) {
		if (error instanceof require_engine.Refusal && isAboutLogin(error)) throw new require_start.ImkaError(`${login.serveraddress} refused the login: ${error.reason}`, { hint: "check the user name and password" });
		warn({
			rule: "registry",
			message: `cannot check the login to ${login.serveraddress}: ${require_start.messageOf(error)}`
		});
	}
}
function isAboutLogin({ status, reason }) {
	if (status === 403) return /\b(denied|unauthorized):|^denied$/.test(reason);
	return status === 401 || /\b40[13] |unauthorized|denied|no basic auth/i.test(reason);
}
const underWay = new WeakMap();
function lookUpImage(swarm, image, login) {
	const lookUps = underWay.get(swarm) ?? new Map();
	underWay.set(swarm, lookUps);
	const key = JSON.stringify([image, login]);
	const lookUp = lookUps.get(key) ?? ask(swarm, image, login).finally(() => lookUps.delete(key));
	lookUps.set(key, lookUp);
	return lookUp;
}
async function ask(swarm, image, login) {
	const path = `/distribution/${image.split("/").map(encodeURIComponent).join("/")}/json`;
	try {
		const { Descriptor, Platforms } = await swarm.aside(PATIENCE, (engine) => engine.get(path, require_leases.authHeader(login)));
		const { repository, tag, digest } = require_image.splitImage(image);
		return {
			pinned: digest ? image : `${repository}:${tag}@${Descriptor.digest}`,
			platforms: usable(Platforms ?? [])
		};
	} catch (error) {
		if (!(error instanceof require_engine.Refusal)) return {
			failure: "the registry did not answer",
			wantsLogin: false
		};
		return {
			failure: error.reason.replace(/\s+/g, " ").trim(),
			wantsLogin: isAboutLogin(error)
		};
	}
}
function usable(listed) {
	const platforms = listed.filter(({ os, architecture }) => os !== "unknown" && architecture !== "unknown").map(({ os, architecture }) => ({
		OS: os,
		Architecture: architecture.toLowerCase() === "arm" ? "" : architecture
	}));
	return [...new Map(platforms.map((platform) => [`${platform.OS}/${platform.Architecture}`, platform])).values()];
}
const SALT_BYTES = 16;
async function loginsFor(file, options, { swarm, context }) {
	const images = Object.values(file.services).map(({ image }) => image);
	const { login, withRegistryAuth = Boolean(login) } = options;
	const logins = await require_leases.storedLogins(withRegistryAuth ? images : [], context.environment);
	if (login) {
		const given = {
			serveraddress: require_leases.registryNamed(login.registry),
			username: login.username,
			password: login.password
		};
		await swarm.ready;
		await checkLogin(swarm, given, (finding) => context.reporter.warn(finding));
		if (images.map(require_leases.registryOf).includes(given.serveraddress)) logins.set(given.serveraddress, given);
		else if (!options.loginIsShared && !images.some(require_image.isSent)) {
			const message = `no image is from ${given.serveraddress}, so its login is not used`;
			context.reporter.warn({
				rule: "registry",
				message
			});
		}
	}
	for (const { password, identitytoken, registrytoken } of logins.values()) for (const secret of [
		password,
		identitytoken,
		registrytoken
	]) if (secret) context.secrets.add(secret);
	return {
		forLookUps: logins,
		forSwarm: new Map(withRegistryAuth ? logins : [])
	};
}
function comparedWithStore(logins, store, now) {
	if (logins.forSwarm.size === 0) return logins;
	const stored = store.logins && require_docker.dataOf(store.logins);
	const areNew = !stored?.equals(markOf(logins.forSwarm, stored.subarray(0, SALT_BYTES)));
	return {
		...logins,
		areNew,
		since: areNew ? now : Number(store.logins?.Spec.Labels?.[require_store.stateLabels.since] ?? 0)
	};
}
async function refreshLogins(plan, target) {
	const { logins, live } = plan;
	if (!logins.areNew) return;
	const { swarm, stack, context, findings } = target;
	if (live.logins) await swarm.engine.delete(`/configs/${live.logins.ID}`);
	for (const [registry, login] of logins.forSwarm) {
		const users = stayingUsersOf(registry, plan);
		const takers = users.flatMap(([, service]) => wouldRestart(service) || require_tasks.isWindingDown(service) ? [] : service);
		if (takers.length > 0 && await isAccepted(login, target)) {
			await Promise.all(takers.map((service) => require_services.changeService(swarm, service, (spec) => placedAsItsTasks(spec, service), login)));
			context.reporter.info(`Gave the login for ${registry} to the services that stay as they are`);
		}
		for (const [name] of users.filter(([, service]) => wouldRestart(service))) findings.report({
			rule: "old-login",
			message: `${name} keeps its old login for ${registry}: its placement has changed since its tasks began, so Swarm would restart them`,
			hint: `it gets the login with its next new tasks, or after "imka restart ${stack} ${name}"`
		});
	}
}
async function markLogins(plan, { swarm, stack }) {
	const { areNew, forSwarm, since = 0 } = plan.logins;
	const users = [...forSwarm.keys()].flatMap((registry) => stayingUsersOf(registry, plan));
	if (!areNew || users.some(([, service]) => wouldRestart(service))) return;
	const labels = { [require_store.stateLabels.since]: String(Math.floor(since)) };
	await require_store.createState(swarm, require_store.stateSpec(stack, "logins", "logins", markOf(forSwarm, (0, node_crypto.randomBytes)(SALT_BYTES)), labels));
}
function mayNeedKeptLogin(name, { logins, images, registries }) {
	const image = images.get(name) ?? "";
	return !(!image.includes("/") || registries.pinned.has(name) && !logins.forLookUps.has(require_leases.registryOf(image))) && !logins.forSwarm.has(require_leases.registryOf(image));
}
function stayingUsersOf(registry, { live, diff }) {
	return [...live.services].filter(([name, service]) => diff.unchanged.includes(name) && require_leases.registryOf(require_tasks.imageOf(service.Spec)) === registry && canTakeLogin(service));
}
function wouldRestart(service) {
	return require_replacements.tasksPlacedOtherwise(service, placedAsItsTasks(service.Spec, service).TaskTemplate.Placement).length > 0;
}
function placedAsItsTasks(spec, service) {
	const Platforms = require_replacements.placedTasks(service)[0]?.Spec.Placement?.Platforms;
	const { TaskTemplate } = spec;
	return Platforms ? {
		...spec,
		TaskTemplate: {
			...TaskTemplate,
			Placement: {
				...TaskTemplate.Placement,
				Platforms
			}
		}
	} : spec;
}
function canTakeLogin(service) {
	if (require_tasks.isJob(service.Spec) || service.role === "job") return false;
	return require_tasks.natureOf(service) !== "one-shot" || !require_tasks.latestTasks(service).some(require_tasks.hasEnded);
}
async function isAccepted(login, { swarm, context }) {
	if (login.registrytoken) return true;
	try {
		await checkLogin(swarm, login, () => void 0);
		return true;
	} catch (error) {
		if (!(error instanceof require_start.ImkaError)) throw error;
		context.reporter.warn({
			rule: "registry",
			message: error.message,
			hint: "the services that stay as they are keep the login that they have"
		});
		return false;
	}
}
function markOf(logins, salt) {
	const parts = [...logins].map(([registry, login]) => [
		registry,
		login.username,
		login.password,
		login.identitytoken ?? login.registrytoken
	]);
	return Buffer.concat([salt, (0, node_crypto.scryptSync)(JSON.stringify(parts.sort()), salt, 32)]);
}
Object.defineProperty(exports, "comparedWithStore", {
	enumerable: true,
	get: function() {
		return comparedWithStore;
	}
});
Object.defineProperty(exports, "loginsFor", {
	enumerable: true,
	get: function() {
		return loginsFor;
	}
});
Object.defineProperty(exports, "lookUpImage", {
	enumerable: true,
	get: function() {
		return lookUpImage;
	}
});
Object.defineProperty(exports, "markLogins", {
	enumerable: true,
	get: function() {
		return markLogins;
	}
});
Object.defineProperty(exports, "mayNeedKeptLogin", {
	enumerable: true,
	get: function() {
		return mayNeedKeptLogin;
	}
});
Object.defineProperty(exports, "refreshLogins", {
	enumerable: true,
	get: function() {
		return refreshLogins;
	}
});
