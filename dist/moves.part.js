"use strict";
const require_start = require("./start.part.js");
const require_homes = require("./homes2.part.js");
function placeServices(facts) {
	const placer = new Placer(facts);
	const users = facts.deployed.flatMap((name) => facts.users.get(name) ?? []);
	const hasHome = (user) => Number(user.mounts.some(({ name }) => facts.homes.has(name)));
	for (const user of users.toSorted((a, b) => hasHome(b) - hasHome(a))) placer.place(user);
	return placer;
}
function anchorsOf({ mounts, replicas }, isProtected) {
	return replicas > 1 ? [] : mounts.filter((mount) => mount.isLocal && isProtected(mount));
}
function troubleOf({ id }, nodes) {
	if (!nodes) return void 0;
	const node = nodes.find(({ ID }) => ID === id);
	if (!node) return "gone";
	if (require_start.isDown(node)) return "down";
	if (node.Spec.Availability === "active") return void 0;
	return node.Spec.Availability === "pause" ? "paused" : "drained";
}
var Placer = class {
	facts;
	keptOn = new Map();
	leftData = [];
	homes;
	constructor(facts) {
		this.facts = facts;
		this.homes = new Map(facts.homes);
	}
	place(user) {
		const anchors = anchorsOf(user, this.facts.isProtected);
		const loose = user.mounts.filter((mount) => mount.isLocal && mount.writable && !anchors.includes(mount));
		if (user.replicas > 0) for (const mount of loose) this.checkLoose(user, mount);
		if (anchors.length === 0) return;
		const settled = anchors.filter(({ name }) => this.homes.has(name));
		const home = settled.length > 0 ? this.homeAmong(user, settled) : this.firstHome(user, anchors);
		this.keptOn.set(user.name, home);
		if (!home) return;
		for (const { name } of anchors) if (!this.homes.has(name)) this.homes.set(name, { nodes: [home] });
	}
	homeAmong(user, mounts) {
		const homesOf = ({ name }) => this.homes.get(name)?.nodes ?? [];
		const running = require_homes.runningOn(this.facts.live.get(user.name));
		const all = mounts.flatMap(homesOf);
		const own = all.filter(({ id }) => running.includes(id));
		const candidates = own.length > 0 ? own : all;
		const fitting = candidates.filter((node) => this.admits(user, node));
		const home = fitting.find((node) => !troubleOf(node, this.facts.nodes)) ?? fitting[0];
		if (user.replicas === 0) return home ?? candidates[0];
		const trouble = home && troubleOf(home, this.facts.nodes);
		if (home && !trouble) {
			for (const mount of mounts) if (!require_homes.includesNode(homesOf(mount), home.id)) this.leave(user, mount, { to: [home] });
			return home;
		}
		const usable = this.usableFor(user);
		const hasStaleCopy = (node) => mounts.some(({ name }) => require_homes.isStaleOn(this.homes.get(name), node));
		const fresh = usable.filter((node) => !hasStaleCopy(node));
		const to = fresh.length > 0 ? fresh : usable;
		const live = this.facts.live.get(user.name);
		const isDownAlready = live !== void 0 && require_start.replicasOf(live.Spec) > 0 && running.length === 0;
		if (trouble && isDownAlready && to.length === 0) return home;
		for (const mount of mounts) this.leave(user, mount, {
			to,
			trouble,
			from: own.length > 0 ? own : void 0
		});
		if (!this.facts.mayLeave && mounts.some((mount) => this.isOwnData(user, mount))) return home;
		const rejoined = to.find(({ name }) => require_homes.namesOf(all).includes(name));
		if (mounts.some(({ name }) => this.homes.get(name)?.former?.some(({ stale }) => stale))) return rejoined ?? fresh[0] ?? all[0];
		return rejoined ?? (to.length === 1 ? to[0] : void 0);
	}
	firstHome(user, mounts) {
		if (user.replicas === 0) return void 0;
		const usable = this.usableFor(user);
		const lost = mounts.filter(({ name }) => this.facts.unplaced.has(name));
		if (lost.length > 0 && usable.length > 1) for (const { name } of lost) this.leftData.push({
			service: user.name,
			volume: name,
			protected: true,
			for: "unknown",
			to: require_homes.namesOf(usable)
		});
		const sharers = [...this.facts.users.values()].filter((other) => other !== user && other.mounts.some(({ name }) => mounts.some((mount) => mount.name === name)));
		const common = usable.filter((node) => sharers.every((other) => this.admits(other, node)));
		if (sharers.length > 0 && common.length > 0) return common[0];
		return usable.length === 1 ? usable[0] : void 0;
	}
	checkLoose(user, mount) {
		const isProtected = this.facts.isProtected(mount);
		const homes = this.homes.get(mount.name)?.nodes ?? [];
		if (homes.length === 0 || user.replicas === 1e400 && !isProtected) return;
		const live = this.facts.live.get(user.name);
		const running = require_homes.runningOn(live);
		const own = running.length > 0 ? homes.filter(({ id }) => running.includes(id)) : homes;
		const from = own.filter((node) => !this.admits(user, node));
		const to = this.usableFor(user).filter(({ id }) => !require_homes.includesNode(homes, id));
		if (from.length > 0 && (to.length > 0 || from.length === own.length)) return this.leave(user, mount, {
			from,
			to
		});
		const wasSingle = !live || require_start.replicasOf(live.Spec) <= 1;
		const isOneCopy = homes.length === 1 && !mount.name.includes("{{");
		if (isProtected && wasSingle && isOneCopy && to.length > 0) this.leave(user, mount, {
			to,
			for: "replicas"
		});
	}
	leave(user, mount, { from, to, ...rest }) {
		const home = this.homes.get(mount.name);
		this.leftData.push({
			service: user.name,
			volume: mount.name,
			protected: this.facts.isProtected(mount) && this.isOwnData(user, mount),
			for: "node",
			from: require_homes.namesOf(from ?? home?.nodes ?? []),
			to: require_homes.namesOf(to),
			...to.length > 0 && to.every(({ id }) => require_homes.includesNode(home?.former, id)) && { isGoingBack: true },
			...to.some((node) => require_homes.isStaleOn(home, node)) && { isStale: true },
			...rest
		});
	}
	isOwnData(user, mount) {
		const { users, live, homes } = this.facts;
		const nodes = homes.get(mount.name)?.nodes;
		if (!nodes) return false;
		if (require_homes.runningOn(live.get(user.name)).some((id) => require_homes.includesNode(nodes, id))) return true;
		const isKeptBy = (other, node) => other !== user && require_homes.runningOn(live.get(other.name)).includes(node.id) && this.admits(other, node);
		const keepers = [...users.values()].filter((other) => other.replicas > 0 && require_start.writesTo(other, mount) && other.mounts.some(isAlike(mount)));
		return !nodes.every((node) => keepers.some((other) => isKeptBy(other, node)));
	}
	admits({ constraints }, { id }) {
		const node = this.facts.nodes?.find(({ ID }) => ID === id);
		return !node || require_start.fits(node, { Constraints: constraints });
	}
	usableFor({ constraints }) {
		const { nodes = [] } = this.facts;
		return require_start.nodesFor({ Constraints: constraints }, nodes).map(({ ID }) => require_homes.nodeName(ID, nodes)).sort((a, b) => a.name < b.name ? -1 : 1);
	}
};
function isAlike(mount) {
	return (other) => other.name === mount.name && (mount.database === void 0 || other.database !== void 0);
}
function withMoves(placements, facts) {
	const keptOn = new Map(placements.keptOn);
	const moves = [];
	const obstacles = new Map();
	const isMoved = ({ volume, for: reason }) => reason === "node" && moves.some((move) => move.volume === volume);
	for (const left of placements.leftData) {
		if (left.for !== "node" || isMoved(left)) continue;
		const { users, volumes } = partyOf(left.volume, facts);
		const { to, obstacle } = destinationOf(users, volumes, facts);
		obstacles.set(left, obstacle);
		if (!to) continue;
		for (const { name } of users) keptOn.set(name, to);
		for (const volume of volumes) {
			const home = facts.homes.get(volume);
			const from = home?.nodes[0];
			const services = users.filter((user) => mounts(user, volume)).map(({ name }) => name);
			if (from && from.id !== to.id) moves.push({
				volume,
				services,
				from,
				to,
				isGoingBack: require_homes.isStaleOn(home, to)
			});
		}
	}
	return {
		keptOn,
		moves,
		leftData: placements.leftData.filter((left) => !isMoved(left)).map((left) => ({
			...left,
			obstacle: obstacles.get(left)
		}))
	};
}
function mounts(user, volume) {
	return user.mounts.some(({ name }) => name === volume);
}
function partyOf(first, facts) {
	const present = [...facts.users.values()].filter((user) => user.replicas > 0 && !hasFinished(user, facts));
	const volumes = new Set([first]);
	const users = new Set();
	for (const volume of volumes) for (const user of present.filter((one) => mounts(one, volume))) {
		users.add(user);
		for (const { name, isLocal } of user.mounts) if (isLocal && facts.homes.has(name)) volumes.add(name);
	}
	return {
		users: [...users],
		volumes: [...volumes].sort()
	};
}
function hasFinished({ name }, { deployed, live }) {
	const service = live.get(name);
	if (!service || deployed.includes(name) || require_homes.runningOn(service).length > 0) return false;
	return require_start.replicasOf(service.Spec) === 0 || ["job", "one-shot"].includes(require_start.natureOf(service));
}
function destinationOf(users, volumes, facts) {
	const { nodes = [], deployed } = facts;
	const homeOf = (volume) => facts.homes.get(volume)?.nodes ?? [];
	const isReadable = (node) => !["down", "gone"].includes(troubleOf(node, nodes) ?? "");
	const spread = volumes.find((volume) => volume.includes("{{") || homeOf(volume).length !== 1);
	if (spread) return { obstacle: `${spread} is not one volume on one node` };
	const homes = volumes.flatMap(homeOf);
	const lost = homes.find((node) => !isReadable(node));
	if (lost) return { obstacle: `${lost.name} is down or gone; bring it back, or restore a backup` };
	const global = users.find(({ replicas }) => replicas === 1e400);
	if (global) return { obstacle: `${global.name} is a global service` };
	const unchanged = users.find(({ name }) => !deployed.includes(name));
	if (unchanged) return { obstacle: `${unchanged.name} has to move too, so change its placement as well` };
	const names = require_start.nodesFor({ Constraints: users.flatMap(({ constraints }) => constraints) }, nodes).map(({ ID }) => require_homes.nodeName(ID, nodes)).sort((a, b) => a.name.localeCompare(b.name));
	const to = names.find(({ id }) => require_homes.includesNode(homes, id)) ?? names[0];
	return to ? { to } : { obstacle: `no node meets the constraints of ${users.map(({ name }) => name).join(" and ")}` };
}
function describeMove({ volume, services, from, to, isGoingBack }) {
	const stale = isGoingBack ? `, in place of the stale copy there` : "";
	return `The volume ${volume} moves from ${from.name} to ${to.name}${stale}. Down meanwhile: ${services.join(", ")}.`;
}
function withVolumesFollowing(diff) {
	const moving = diff.leftData?.filter((left) => left.for === "node" || left.for === "placement") ?? [];
	const notes = moving.map(({ service, volume }) => `If ${service} changes its node, the volume ${volume} moves with it.`);
	return {
		...diff,
		leftData: diff.leftData?.filter((left) => !moving.includes(left)),
		notes: [...diff.notes, ...notes]
	};
}
Object.defineProperty(exports, "anchorsOf", {
	enumerable: true,
	get: function() {
		return anchorsOf;
	}
});
Object.defineProperty(exports, "describeMove", {
	enumerable: true,
	get: function() {
		return describeMove;
	}
});
Object.defineProperty(exports, "placeServices", {
	enumerable: true,
	get: function() {
		return placeServices;
	}
});
Object.defineProperty(exports, "troubleOf", {
	enumerable: true,
	get: function() {
		return troubleOf;
	}
});
Object.defineProperty(exports, "withMoves", {
	enumerable: true,
	get: function() {
		return withMoves;
	}
});
Object.defineProperty(exports, "withVolumesFollowing", {
	enumerable: true,
	get: function() {
		return withVolumesFollowing;
	}
});
