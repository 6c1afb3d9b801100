"use strict";
let node_stream_consumers = require("node:stream/consumers");
let node_stream_promises = require("node:stream/promises");
const require_start = require("./start.part.js");
const require_engine = require("./engine.part.js");
const NEVER_HELD_UP = 65536;
async function* exchange(transport, request) {
	const { method, path, headers, body } = request;
	const badBody = new AbortController();
	const signal = AbortSignal.any([request.signal, badBody.signal]);
	const pipe = dialUntil(transport, signal);
	try {
		const framing = body && {
			"Content-Type": "application/x-tar",
			"Transfer-Encoding": "chunked"
		};
		pipe.input.write(require_engine.formatRequest(method, require_engine.apiVersionOf(transport).before(path), void 0, {
			...framing,
			...headers
		}));
		if (body) (0, node_stream_promises.pipeline)(inChunks(body, badBody), pipe.input, { end: false }).catch(() => void 0);
		yield* await answerOn(pipe);
	} catch (error) {
		throw failureOf(error, transport, signal);
	} finally {
		pipe.close();
	}
}
async function* streamFrom(transport, path, signal) {
	try {
		yield* exchange(transport, {
			method: "GET",
			path,
			signal
		});
	} catch (error) {
		if (!signal.aborted) throw error;
	}
}
async function hijack(transport, path, body, signal) {
	const pipe = dialUntil(transport, signal);
	const fail = (error) => {
		pipe.close();
		throw failureOf(error, transport, signal);
	};
	async function* untilEnd(answer) {
		let size = 0;
		try {
			for await (const chunk of answer) {
				size += chunk.length;
				yield chunk;
			}
			if (await pipe.wasCut?.()) throw new Error(await pipe.complaint() || "it was cut");
		} catch (error) {
			if (!isUnreadInput(error) || size > NEVER_HELD_UP) fail(error);
		}
		signal.throwIfAborted();
	}
	try {
		pipe.input.write(require_engine.formatRequest("POST", require_engine.apiVersionOf(transport).before(await path), body && JSON.stringify(body), {
			Connection: "Upgrade",
			Upgrade: "tcp"
		}));
		return {
			input: pipe.input,
			output: untilEnd(await answerOn(pipe, 101)),
			close: () => pipe.close()
		};
	} catch (error) {
		return fail(error);
	}
}
function dialUntil(transport, signal) {
	signal.throwIfAborted();
	const pipe = transport.dial();
	const close = () => {
		signal.removeEventListener("abort", close);
		pipe.close();
	};
	signal.addEventListener("abort", close);
	return {
		...pipe,
		close
	};
}
async function answerOn(pipe, expected) {
	const { status, body } = await require_engine.readStreamedResponse(pipe.output);
	if (expected ? status === expected : status < 300) return body;
	throw new require_engine.Refusal(status, require_engine.reasonIn(await (0, node_stream_consumers.buffer)(body)) || `status ${status}`);
}
async function* inChunks(body, badBody) {
	try {
		for await (const chunk of body) if (chunk.length > 0) yield* [
			`${chunk.length.toString(16)}\r\n`,
			chunk,
			"\r\n"
		];
		yield "0\r\n\r\n";
	} catch (error) {
		badBody.abort(error);
	}
}
function isUnreadInput(error) {
	return /^\w+ (EPIPE|ECONNRESET)$|\bunix .*(broken pipe|connection reset)/.test(require_start.messageOf(error));
}
function failureOf(error, transport, signal) {
	if (signal.aborted) return signal.reason;
	if (error instanceof require_start.ImkaError) return error;
	return new require_start.ImkaError(`lost the connection to ${transport.name}: ${require_start.messageOf(error).split("\n").at(-1)}`, { hint: "run the command again" });
}
Object.defineProperty(exports, "exchange", {
	enumerable: true,
	get: function() {
		return exchange;
	}
});
Object.defineProperty(exports, "hijack", {
	enumerable: true,
	get: function() {
		return hijack;
	}
});
Object.defineProperty(exports, "streamFrom", {
	enumerable: true,
	get: function() {
		return streamFrom;
	}
});
