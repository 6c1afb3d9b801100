"use strict";
const require_stream = require("./stream.part.js");
const FRAME_HEADER = 8;
const STDERR = 2;
const ENGINE_ERROR = 3;
const NEWLINE = 10;
const LONGEST_PIECE = 16384;
const PREFIX = /(\d{4}-\d\d-\d\dT[\d:.]{18}Z) \S*?com\.docker\.swarm\.task\.id=(\w+)\S* /;
async function* decodePieces(body) {
	let rest = Buffer.alloc(0);
	for await (const chunk of body) {
		rest = rest.length ? Buffer.concat([rest, chunk]) : chunk;
		for (let size = sizeOfNext(rest); size > 0; size = sizeOfNext(rest)) {
			yield* decode(rest.subarray(0, size));
			rest = rest.subarray(size);
		}
	}
	if (rest.length && !isFramed(rest)) yield* decode(rest);
}
function isContinued({ data }) {
	return data.length >= LONGEST_PIECE && data.at(-1) !== NEWLINE;
}
function isFramed(bytes) {
	return bytes.readUInt8(0) <= ENGINE_ERROR;
}
function sizeOfNext(bytes) {
	if (bytes.length < FRAME_HEADER) return 0;
	if (!isFramed(bytes)) return bytes.indexOf(NEWLINE) + 1;
	const size = FRAME_HEADER + bytes.readUInt32BE(4);
	return size <= bytes.length ? size : 0;
}
function decode(bytes) {
	if (!isFramed(bytes)) return decodePlainLine(bytes);
	const payload = bytes.subarray(FRAME_HEADER);
	const match = bytes[0] === ENGINE_ERROR ? null : PREFIX.exec(payload.toString("latin1"));
	if (!match) return [complaintIn(payload)];
	const [prefix, time = "", task = ""] = match;
	return [{
		task,
		time,
		stream: bytes[0] === STDERR ? "stderr" : "stdout",
		data: payload.subarray(prefix.length)
	}];
}
function decodePlainLine(line) {
	const matches = [...line.toString("latin1").matchAll(new RegExp(PREFIX, "g"))];
	if (matches.length === 0) return [complaintIn(line)];
	return matches.map(({ 0: prefix, 1: time = "", 2: task = "", index }, place) => {
		return {
			task,
			time,
			stream: "stdout",
			data: line.subarray(index + prefix.length, matches[place + 1]?.index)
		};
	});
}
function complaintIn(bytes) {
	return { complaint: bytes.toString().trim().replace(/^Error grabbing logs: (rpc error: code = \w+ desc = )?(warning: .*? reasons: )?/, "") };
}
var LineJoiner = class {
	onLine;
	unfinished = new Map();
	constructor(onLine) {
		this.onLine = onLine;
	}
	add(piece) {
		const key = `${piece.task} ${piece.stream}`;
		const pieces = this.unfinished.get(key) ?? [];
		pieces.push(piece);
		this.unfinished.set(key, pieces);
		if (!isContinued(piece)) this.finish(key);
	}
	end() {
		for (const key of this.unfinished.keys()) this.finish(key);
	}
	finish(key) {
		const pieces = this.unfinished.get(key) ?? [];
		this.unfinished.delete(key);
		if (!pieces[0]) return;
		const { task, stream, time } = pieces[0];
		const text = Buffer.concat(pieces.map(({ data }) => data)).toString();
		this.onLine({
			task,
			stream,
			time,
			text: text.replace(/\r?\n$/, "")
		});
	}
};
const PATIENCE = 1e4;
async function readPieces(transport, subject, query, take) {
	const ending = {};
	const stall = new AbortController();
	const watchdog = query.follow ? void 0 : setTimeout(() => stall.abort(), PATIENCE);
	const signal = AbortSignal.any([query.signal, stall.signal]);
	try {
		for await (const piece of decodePieces(require_stream.streamFrom(transport, `${subject}/logs?${formatQuery(query)}`, signal))) {
			if (signal.aborted) break;
			if ("complaint" in piece) ending.complaint = piece.complaint;
			else take(piece);
			watchdog?.refresh();
		}
	} finally {
		clearTimeout(watchdog);
	}
	return stall.signal.aborted ? {
		...ending,
		stalled: true
	} : ending;
}
function readServiceLog(transport, service, query, take) {
	const lines = new LineJoiner(take);
	return readPieces(transport, `/services/${service}`, query, (piece) => lines.add(piece)).finally(() => lines.end());
}
function logTime(milliseconds) {
	return new Date(milliseconds).toISOString().replace("Z", "000000Z");
}
function formatQuery({ follow, since, tail }) {
	const query = new URLSearchParams({
		stdout: "1",
		stderr: "1",
		timestamps: "1",
		details: "1"
	});
	if (follow) query.set("follow", "1");
	if (tail !== void 0) query.set("tail", String(tail));
	if (since) query.set("since", `${Math.floor(Date.parse(since) / 1e3)}.${since.slice(-10, -1)}`);
	return query.toString();
}
Object.defineProperty(exports, "PATIENCE", {
	enumerable: true,
	get: function() {
		return PATIENCE;
	}
});
Object.defineProperty(exports, "isContinued", {
	enumerable: true,
	get: function() {
		return isContinued;
	}
});
Object.defineProperty(exports, "logTime", {
	enumerable: true,
	get: function() {
		return logTime;
	}
});
Object.defineProperty(exports, "readPieces", {
	enumerable: true,
	get: function() {
		return readPieces;
	}
});
Object.defineProperty(exports, "readServiceLog", {
	enumerable: true,
	get: function() {
		return readServiceLog;
	}
});
