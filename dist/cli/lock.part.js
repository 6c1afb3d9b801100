"use strict";
let node_crypto = require("node:crypto");
let node_timers_promises = require("node:timers/promises");
const require_start = require("./start.part.js");
const require_engine = require("./engine.part.js");
const require_store = require("./store.part.js");
const LEASE_SECONDS = 20;
const RENEW_EVERY = 4e3;
const RETRY_EVERY = 500;
const TWO_RENEWALS = 9e3;
const HOLDER_LABEL = "d4rk.io/imka/state/holder";
const LEASE_LABEL = "d4rk.io/imka/state/lease";
function holderOf(lock) {
	return lock.Spec.Labels?.[HOLDER_LABEL] ?? "someone";
}
async function withLock(swarm, request, work) {
	const { id, wasHeld } = await acquire(swarm, request);
	const lost = new AbortController();
	let renewedAt = performance.now();
	const read = async () => {
		const lock = await swarm.engine.get(`/configs/${id}`).catch(require_engine.allow(404));
		if (lock) return lock;
		lost.abort(lostLock(request.stack));
		throw lost.signal.reason;
	};
	const renew = async () => {
		const asked = performance.now();
		if (!await require_store.touch(swarm, await read())) throw lostLock(request.stack);
		renewedAt = asked;
	};
	let renewal;
	const renewOnce = () => renewal ??= renew().finally(() => renewal = void 0);
	const confirm = async () => void await (performance.now() - renewedAt < RENEW_EVERY ? read() : renewOnce());
	const beat = () => renewOnce().catch((error) => error instanceof require_engine.Refusal || lost.abort(error));
	const heartbeat = setInterval(() => void beat(), RENEW_EVERY);
	try {
		return await work({
			signal: AbortSignal.any([request.signal, lost.signal]),
			confirm,
			wasHeld
		});
	} finally {
		clearInterval(heartbeat);
		await swarm.engine.delete(`/configs/${id}`).catch(() => void 0);
	}
}
function lostLock(stack) {
	return new require_start.ImkaError(`the lock on ${stack} was lost, so this run has stopped`, { hint: "someone unlocked the stack, or this run stalled and another took over; check \"imka status\"" });
}
async function acquire(swarm, { stack, holder, timeout, signal, progress }) {
	const spec = require_store.stateSpec(stack, "lock", "lock", Buffer.from((0, node_crypto.randomUUID)()), {
		[HOLDER_LABEL]: holder,
		[LEASE_LABEL]: String(LEASE_SECONDS)
	});
	const deadline = performance.now() + timeout;
	const silence = new Silence();
	let announced;
	for (;; await (0, node_timers_promises.setTimeout)(RETRY_EVERY)) {
		signal.throwIfAborted();
		const created = await swarm.engine.post("/configs/create", spec).catch(require_engine.allow(409));
		if (created) return {
			id: created.ID,
			wasHeld: announced !== void 0
		};
		const lock = await swarm.engine.get(`/configs/${spec.Name}`).catch(require_engine.allow(404));
		if (!lock) continue;
		if (lock.Spec.Data === spec.Data) return {
			id: lock.ID,
			wasHeld: announced !== void 0
		};
		const looksExpired = hasExpired(lock, swarm.now());
		if (silence.of(lock) > (looksExpired ? TWO_RENEWALS : leaseOf(lock)) && await require_store.touch(swarm, lock)) {
			progress.info(`Taking over the expired lock of ${holderOf(lock)}`);
			await swarm.engine.delete(`/configs/${lock.ID}`);
			continue;
		}
		if (performance.now() >= deadline && (silence.wasBroken || !looksExpired)) throw new require_start.ImkaError(`${stack} is still locked by ${holderOf(lock)} after ${require_start.formatDuration(timeout)}`, { hint: `wait longer with --lock-timeout, or stop that run with "imka unlock ${stack}"` });
		if (announced !== lock.ID) progress.info(`Waiting for the lock on ${stack}, held by ${holderOf(lock)}`);
		announced = lock.ID;
	}
}
var Silence = class {
	wasBroken = false;
	version;
	since = 0;
	lastLook = 0;
	of(lock) {
		const now = performance.now();
		const isTouched = this.version !== lock.Version.Index;
		this.wasBroken ||= isTouched && this.version !== void 0;
		if (isTouched || now - this.lastLook > RENEW_EVERY) this.since = now;
		[this.version, this.lastLook] = [lock.Version.Index, now];
		return now - this.since;
	}
};
function leaseOf(lock) {
	return Number(lock.Spec.Labels?.[LEASE_LABEL] ?? LEASE_SECONDS) * 1e3;
}
function hasExpired(lock, now) {
	return now - Date.parse(lock.UpdatedAt) > leaseOf(lock);
}
async function breakLock(swarm, stack) {
	const [lock] = await require_store.listState(swarm, stack, "lock");
	if (lock) await swarm.engine.delete(`/configs/${lock.ID}`);
	return lock && holderOf(lock);
}
Object.defineProperty(exports, "breakLock", {
	enumerable: true,
	get: function() {
		return breakLock;
	}
});
Object.defineProperty(exports, "hasExpired", {
	enumerable: true,
	get: function() {
		return hasExpired;
	}
});
Object.defineProperty(exports, "holderOf", {
	enumerable: true,
	get: function() {
		return holderOf;
	}
});
Object.defineProperty(exports, "withLock", {
	enumerable: true,
	get: function() {
		return withLock;
	}
});
