"use strict";
let node_timers_promises = require("node:timers/promises");
const require_tasks = require("./tasks.part.js");
const require_start = require("./start.part.js");
const require_live = require("./live.part.js");
const require_engine = require("./engine.part.js");
const require_read = require("./read.part.js");
var TaskLog = class {
	transport;
	task;
	onPiece;
	positions = new Map();
	lastTime;
	constructor(transport, task, onPiece) {
		this.transport = transport;
		this.task = task;
		this.onPiece = onPiece;
	}
	readOn({ follow, signal }) {
		const isRepeat = this.repeats();
		return require_read.readPieces(this.transport, `/tasks/${this.task}`, {
			follow,
			since: this.resumeTime(),
			signal
		}, (piece) => {
			if (!isRepeat(piece)) this.take(piece);
		});
	}
	take(piece) {
		const last = this.positions.get(piece.stream);
		const count = last?.time === piece.time ? last.count + 1 : 1;
		this.positions.set(piece.stream, {
			time: piece.time,
			count,
			continued: require_read.isContinued(piece)
		});
		this.lastTime = piece.time;
		this.onPiece(piece);
	}
	resumeTime() {
		const unfinished = [...this.positions.values()].filter(({ continued }) => continued);
		return [this.lastTime, ...unfinished.map(({ time }) => time)].sort()[0];
	}
	repeats() {
		const ahead = new Map([...this.positions].map(([stream, position]) => [stream, { ...position }]));
		return ({ stream, time }) => {
			const position = ahead.get(stream);
			if (!position) return false;
			if (time < position.time) return true;
			if (time === position.time && position.count-- > 0) return true;
			ahead.delete(stream);
			return false;
		};
	}
};
const POLL_EVERY = 200;
const STUCK_AFTER = 1e4;
async function attend(swarm, job, signal, onPiece) {
	const started = await untilStarted(swarm, job, signal);
	const log = new TaskLog(swarm.transport, started.ID, onPiece);
	let task = started;
	if (!require_tasks.hasEnded(started)) {
		const ended = new AbortController();
		const following = follow(log, AbortSignal.any([signal, ended.signal]));
		task = await untilJobEnds(swarm, job, signal).finally(() => {
			ended.abort();
			return following;
		});
	}
	const output = task.Status.ContainerStatus?.ContainerID ? await log.readOn({ signal }) : {};
	signal.throwIfAborted();
	return {
		task,
		output
	};
}
function untilStarted(swarm, job, signal) {
	return waitForTask(swarm, job, signal, (task) => task.Status.State === "running" || require_tasks.hasEnded(task));
}
function untilJobEnds(swarm, job, signal) {
	return waitForTask(swarm, job, signal, require_tasks.hasEnded);
}
async function follow(log, signal) {
	while (!signal.aborted) {
		await log.readOn({
			follow: true,
			signal
		}).catch(() => void 0);
		await require_live.pause(1e3, signal);
	}
}
async function waitForTask(swarm, job, signal, isDone) {
	for (let lastWell = performance.now();; await (0, node_timers_promises.setTimeout)(POLL_EVERY)) {
		signal.throwIfAborted();
		const { task, trouble } = await lookAt(swarm, job);
		if (task && isDone(task)) return task;
		if (!trouble) lastWell = performance.now();
		else if (performance.now() - lastWell > STUCK_AFTER) throw trouble;
	}
}
async function lookAt(swarm, job) {
	try {
		const [task] = await swarm.engine.list("tasks", { service: [job] });
		return {
			task,
			trouble: task && troubleOf(task)
		};
	} catch (error) {
		if (!(error instanceof require_engine.Refusal)) throw error;
		if (error.status !== 404) return { trouble: error };
		throw new require_start.ImkaError("the job was removed before it ended", { hint: "check whether the stack was taken down" });
	}
}
function troubleOf({ DesiredState, Status }) {
	const hint = "check \"docker node ls\"";
	if (Status.State === "pending" && Status.Err) return new require_start.ImkaError(`the job cannot start: ${Status.Err}`, { hint });
	if (DesiredState === "running") return void 0;
	return new require_start.ImkaError("the job's node is down or drained, so it is not known how the command ended", { hint });
}
Object.defineProperty(exports, "attend", {
	enumerable: true,
	get: function() {
		return attend;
	}
});
Object.defineProperty(exports, "untilJobEnds", {
	enumerable: true,
	get: function() {
		return untilJobEnds;
	}
});
Object.defineProperty(exports, "untilStarted", {
	enumerable: true,
	get: function() {
		return untilStarted;
	}
});
