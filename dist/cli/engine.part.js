"use strict";
let node_timers_promises = require("node:timers/promises");
const require_start = require("./start.part.js");
var ApiVersion = class {
	known;
	isOptional = false;
	before(path) {
		return this.known && !/^\/v\d/.test(path) ? `/v${this.known}${path}` : path;
	}
	async negotiate(path, send, ping) {
		const isGuess = this.known === void 0;
		const response = await send(this.before(path));
		this.known ??= response.apiVersion;
		this.isOptional ||= isGuess && response.status < 300;
		if (!isGuess || this.isOptional || ![
			400,
			403,
			404
		].includes(response.status)) return response;
		this.known ??= (await ping()).apiVersion;
		return this.known ? send(this.before(path)) : response;
	}
};
const versions = new WeakMap();
function apiVersionOf(transport) {
	const version = versions.get(transport) ?? new ApiVersion();
	versions.set(transport, version);
	return version;
}
function formatRequest(method, path, body, headers = {}) {
	const content = body === void 0 ? {} : {
		"Content-Type": "application/json",
		"Content-Length": Buffer.byteLength(body)
	};
	return `${method} ${path} HTTP/1.1\r\n${Object.entries({
		Host: "docker",
		...headers,
		...content
	}).map(([name, value]) => `${name}: ${value}\r\n`).join("")}\r\n${body ?? ""}`;
}
async function* readResponses(stream) {
	const reader = new Reader(stream[Symbol.asyncIterator]());
	for (;;) {
		const { body, ...head } = await nextResponse(reader);
		const parts = [];
		for await (const part of body) parts.push(part);
		yield {
			...head,
			body: Buffer.concat(parts)
		};
	}
}
function readStreamedResponse(stream) {
	return nextResponse(new Reader(stream[Symbol.asyncIterator]()));
}
async function* withHeads(stream, edit) {
	const reader = new Reader(stream[Symbol.asyncIterator]());
	while (await reader.hasMore()) {
		const head = await reader.until("\r\n\r\n");
		yield Buffer.from(`${edit(head)}\r\n\r\n`, "latin1");
		if (/^upgrade:/im.test(head)) yield* reader.rest();
		else for await (const part of readBody(reader, head)) yield isChunked(head) ? asChunk(part) : part;
	}
}
function isChunked(head) {
	return /^transfer-encoding: *chunked/im.test(head);
}
function asChunk(part) {
	return Buffer.concat([
		Buffer.from(`${part.length.toString(16)}\r\n`),
		part,
		Buffer.from("\r\n")
	]);
}
async function nextResponse(reader) {
	const head = await reader.until("\r\n\r\n");
	const status = Number(/^HTTP\/1\.[01] (\d{3})/.exec(head)?.[1]);
	if (!status) throw new Error(`the answer is not from a Docker engine: ${JSON.stringify(head.slice(0, 60))}`);
	const body = status === 101 ? reader.rest() : readBody(reader, head);
	return {
		status,
		apiVersion: /^api-version: *(\d+\.\d+)/im.exec(head)?.[1],
		body
	};
}
async function* readBody(reader, head) {
	if (!isChunked(head)) {
		yield await reader.take(Number(/^content-length: *(\d+)/im.exec(head)?.[1] ?? 0));
		return;
	}
	for (let size = 1; size > 0; await reader.until("\r\n")) {
		size = parseInt(await reader.until("\r\n"), 16);
		yield await reader.take(size);
	}
}
var Reader = class {
	chunks;
	buffer = Buffer.alloc(0);
	constructor(chunks) {
		this.chunks = chunks;
	}
	async until(end) {
		while (!this.buffer.includes(end)) this.buffer = Buffer.concat([this.buffer, await this.next()]);
		return (await this.take(this.buffer.indexOf(end) + end.length)).toString("latin1").slice(0, -end.length);
	}
	async take(count) {
		const parts = [this.buffer];
		for (let size = this.buffer.length; size < count; size += parts.at(-1)?.length ?? 0) parts.push(await this.next());
		const whole = parts.length === 1 ? this.buffer : Buffer.concat(parts);
		this.buffer = whole.subarray(count);
		return whole.subarray(0, count);
	}
	async hasMore() {
		if (this.buffer.length > 0) return true;
		const chunk = await this.chunks.next();
		if (!chunk.done) this.buffer = chunk.value;
		return !chunk.done;
	}
	async *rest() {
		if (this.buffer.length > 0) yield await this.take(this.buffer.length);
		for (let chunk = await this.chunks.next(); !chunk.done; chunk = await this.chunks.next()) yield chunk.value;
	}
	async next() {
		const chunk = await this.chunks.next();
		if (chunk.done) throw new Error("the connection was closed");
		return chunk.value;
	}
};
var LineBroken = class extends require_start.ImkaError {
	timedOut;
	constructor(cause, timedOut = false) {
		super(cause);
		this.timedOut = timedOut;
	}
};
var Line = class {
	pipe;
	patience;
	waiting = [];
	failure;
	watchdog;
	constructor(pipe, patience) {
		this.pipe = pipe;
		this.patience = patience;
		this.listen().catch((error) => this.breakOff(require_start.messageOf(error)));
	}
	get isOpen() {
		return this.failure === void 0;
	}
	send(request) {
		return new Promise((resolve, reject) => {
			if (this.failure) return reject(this.failure);
			if (this.waiting.push({
				resolve,
				reject
			}) === 1) this.expectAnswer();
			this.pipe.input.write(request);
		});
	}
	close(failure) {
		this.failure ??= failure;
		clearTimeout(this.watchdog);
		this.pipe.close();
		for (const request of this.waiting.splice(0)) request.reject(this.failure);
	}
	async listen() {
		for await (const response of readResponses(this.pipe.output)) {
			this.waiting.shift()?.resolve(response);
			this.expectAnswer();
		}
	}
	expectAnswer() {
		clearTimeout(this.watchdog);
		const giveUp = () => void this.breakOff(`no answer for ${require_start.formatDuration(this.patience)}`, true);
		if (this.waiting.length) this.watchdog = setTimeout(giveUp, this.patience);
	}
	async breakOff(observed, timedOut = false) {
		if (this.failure) return;
		const silence = new Promise((resolve) => setTimeout(resolve, 500, "").unref());
		this.close(new LineBroken(await Promise.race([this.pipe.complaint(), silence]) || observed, timedOut));
	}
};
const PATIENCE = 9e4;
const RETRY_FOR = 45e3;
const RETRY_EVERY = 700;
const ELECTION = /leader|raft|deadline ?exceeded|context canceled|transport is closing|connection (error|refused)/i;
const QUESTION_FOR_THE_LEADER = `/services?filters=${encodeURIComponent("{\"name\":[\"-\"]}")}`;
var Refusal = class extends require_start.ImkaError {
	status;
	reason;
	repeated;
	constructor(status, reason, repeated = false) {
		super(`Docker answered: ${reason}`);
		this.status = status;
		this.reason = reason;
		this.repeated = repeated;
	}
};
function allow(...statuses) {
	return (error) => {
		if (error instanceof Refusal && statuses.includes(error.status)) return void 0;
		throw error;
	};
}
var Engine = class {
	transport;
	patience;
	line;
	answered = false;
	failure;
	constructor(transport, patience) {
		this.transport = transport;
		this.patience = patience;
		this.line = this.dial();
	}
	get isOpen() {
		return !this.failure && this.line.isOpen;
	}
	async get(path, headers) {
		return JSON.parse((await this.request("GET", path, void 0, headers)).toString());
	}
	list(collection, filters) {
		return this.get(`/${collection}?filters=${encodeURIComponent(JSON.stringify(filters))}`);
	}
	async post(path, body, headers) {
		const text = (await this.request("POST", path, JSON.stringify(body), headers)).toString();
		return text ? JSON.parse(text) : void 0;
	}
	async delete(path) {
		await this.request("DELETE", path).catch(allow(404));
	}
	async request(method, path, body, headers) {
		const isAboutNetworks = method === "GET" && /^(\/v[\d.]+)?\/networks\b/.test(path);
		const send = () => isAboutNetworks ? this.askAboutNetworks(path) : this.send(method, path, body, headers);
		let deadline = 1e400;
		for (let tries = 1;; tries++) {
			const outcome = await this.tryOnce(send);
			if (!(outcome instanceof LineBroken) && outcome.status < 300) return outcome.body;
			const failure = outcome instanceof LineBroken ? outcome : new Refusal(outcome.status, reasonIn(outcome.body), tries > 1);
			deadline = Math.min(deadline, performance.now() + RETRY_FOR);
			if (!this.mayPass(failure) || performance.now() > deadline) throw this.giveUp(failure);
			if (tries > 1 || failure instanceof Refusal) await (0, node_timers_promises.setTimeout)(RETRY_EVERY);
		}
	}
	close(failure = new require_start.ImkaError("the connection to Docker is closed")) {
		this.failure ??= failure;
		this.line.close(this.failure);
	}
	dial() {
		return new Line(this.transport.dial(), this.patience ?? PATIENCE);
	}
	async tryOnce(send) {
		if (this.failure) throw this.failure;
		if (!this.line.isOpen && this.answered) this.line = this.dial();
		try {
			const response = await send();
			this.answered = true;
			return response;
		} catch (error) {
			if (error instanceof LineBroken) return error;
			throw error;
		}
	}
	send(method, path, body, headers) {
		const { line } = this;
		return apiVersionOf(this.transport).negotiate(path, (versioned) => line.send(requestOf(method, versioned, body, headers)), () => line.send(formatRequest("GET", "/_ping")));
	}
	async askAboutNetworks(path) {
		const ask = (what) => this.send("GET", what);
		const [first, leader, second] = await Promise.all([
			ask(path),
			ask(QUESTION_FOR_THE_LEADER),
			ask(path)
		]);
		if (leader.status >= 500 && ELECTION.test(reasonIn(leader.body))) return leader;
		const found = ({ status, body }) => status < 300 ? [JSON.parse(body.toString())].flat().length : -1;
		return found(first) > found(second) ? first : second;
	}
	mayPass(failure) {
		if (this.patience !== void 0) return false;
		if (failure instanceof LineBroken) return this.answered && !failure.timedOut;
		return [
			502,
			503,
			504
		].includes(failure.status) || failure.status === 500 && ELECTION.test(failure.reason);
	}
	giveUp(failure) {
		if (failure instanceof Refusal) return failure;
		const hint = "run the command again: it picks up from whatever state the swarm is in";
		const lost = `lost the connection to ${this.transport.name}: ${failure.message.split("\n").at(-1)}`;
		this.close(this.answered ? new require_start.ImkaError(lost, { hint }) : this.transport.explain(failure.message));
		return this.failure ?? failure;
	}
};
function requestOf(method, path, body, headers) {
	if (!Buffer.isBuffer(body)) return formatRequest(method, path, body, headers);
	const content = {
		"Content-Type": "application/x-tar",
		"Content-Length": String(body.length)
	};
	return Buffer.concat([Buffer.from(formatRequest(method, path, void 0, {
		...headers,
		...content
	})), body]);
}
function reasonIn(body) {
	const text = body.toString();
	try {
		return JSON.parse(text).message.replace(/^rpc error: code = \w+ desc = /, "");
	} catch {
		return text.trim().slice(0, 200);
	}
}
Object.defineProperty(exports, "Engine", {
	enumerable: true,
	get: function() {
		return Engine;
	}
});
Object.defineProperty(exports, "Refusal", {
	enumerable: true,
	get: function() {
		return Refusal;
	}
});
Object.defineProperty(exports, "allow", {
	enumerable: true,
	get: function() {
		return allow;
	}
});
Object.defineProperty(exports, "apiVersionOf", {
	enumerable: true,
	get: function() {
		return apiVersionOf;
	}
});
Object.defineProperty(exports, "formatRequest", {
	enumerable: true,
	get: function() {
		return formatRequest;
	}
});
Object.defineProperty(exports, "readStreamedResponse", {
	enumerable: true,
	get: function() {
		return readStreamedResponse;
	}
});
Object.defineProperty(exports, "reasonIn", {
	enumerable: true,
	get: function() {
		return reasonIn;
	}
});
Object.defineProperty(exports, "withHeads", {
	enumerable: true,
	get: function() {
		return withHeads;
	}
});
