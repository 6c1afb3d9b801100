"use strict";
const require_start = require("./start.part.js");
const require_lock = require("./lock.part.js");
let node_crypto = require("node:crypto");
const require_engine = require("./engine.part.js");
const require_store = require("./store.part.js");
const ENTRY_LABEL = "d4rk.io/imka/state/journal";
const LEFTOVER_LABEL = "d4rk.io/imka/state/leftover";
function journalName(stack) {
	return specOf(stack).Name;
}
function specOf(stack, journal) {
	return require_store.stateSpec(stack, "journal", "journal", Buffer.from("journal"), { [ENTRY_LABEL]: JSON.stringify(journal) });
}
async function readJournal(swarm, stack) {
	return (await readUnfinished(swarm, stack)).journal;
}
async function readUnfinished(swarm, stack) {
	const configs = await require_store.listState(swarm, stack, "journal");
	const under = (label) => configs.flatMap(({ Spec: { Name, Labels = {} } }) => {
		const text = Labels[label];
		return text ? [{
			config: Name,
			entry: JSON.parse(text)
		}] : [];
	});
	return {
		journal: under(ENTRY_LABEL)[0]?.entry,
		leftovers: under(LEFTOVER_LABEL)
	};
}
function writeLeftover(swarm, stack, leftover) {
	const labels = { [LEFTOVER_LABEL]: JSON.stringify(leftover) };
	const name = `leftover-${(0, node_crypto.randomBytes)(4).toString("hex")}`;
	return require_store.createState(swarm, require_store.stateSpec(stack, "journal", name, Buffer.from("leftover"), labels));
}
async function writeJournal(swarm, stack, journal) {
	const spec = specOf(stack, journal);
	const known = await swarm.engine.get(`/configs/${spec.Name}`).catch(require_engine.allow(404));
	if (!known) return require_store.createState(swarm, spec);
	await swarm.engine.post(`/configs/${known.ID}/update?version=${known.Version.Index}`, spec);
}
function removeJournal(swarm, stack) {
	return swarm.engine.delete(`/configs/${journalName(stack)}`);
}
async function withLockedTarget(target, options, work) {
	const { swarm, stack, context } = target;
	const { author: holder, signal, reporter: progress } = context;
	await swarm.ready;
	const reading = readUnfinished(swarm, stack);
	reading.catch(() => void 0);
	const timeout = options.lockTimeout ?? require_start.defaults.lockTimeout;
	return require_lock.withLock(swarm, {
		stack,
		holder,
		signal,
		progress,
		timeout
	}, async (lock) => {
		const locked = {
			...target,
			signal: lock.signal,
			foundLocked: lock.wasHeld,
			confirmLock: () => lock.confirm()
		};
		const { journal, leftovers } = await reading;
		if (journal || leftovers.length > 0 || lock.wasHeld) await (await Promise.resolve().then(() => require("./conclude.part.js")).then((n) => n.conclude_exports)).resumeJournal(locked, options);
		return work(locked);
	});
}
Object.defineProperty(exports, "journalName", {
	enumerable: true,
	get: function() {
		return journalName;
	}
});
Object.defineProperty(exports, "readJournal", {
	enumerable: true,
	get: function() {
		return readJournal;
	}
});
Object.defineProperty(exports, "readUnfinished", {
	enumerable: true,
	get: function() {
		return readUnfinished;
	}
});
Object.defineProperty(exports, "removeJournal", {
	enumerable: true,
	get: function() {
		return removeJournal;
	}
});
Object.defineProperty(exports, "withLockedTarget", {
	enumerable: true,
	get: function() {
		return withLockedTarget;
	}
});
Object.defineProperty(exports, "writeJournal", {
	enumerable: true,
	get: function() {
		return writeJournal;
	}
});
Object.defineProperty(exports, "writeLeftover", {
	enumerable: true,
	get: function() {
		return writeLeftover;
	}
});
