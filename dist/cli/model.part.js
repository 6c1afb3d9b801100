"use strict";
var Timestamp = class {
	date;
	time;
	constructor(date, time) {
		this.date = date;
		this.time = time;
	}
	toString(separator = " ") {
		const pad = (part, width = 2) => String(part).padStart(width, "0");
		const date = `${pad(this.date.year, 4)}-${pad(this.date.month)}-${pad(this.date.day)}`;
		if (!this.time) return date;
		const { hour, minute, second, microsecond, offsetMinutes } = this.time;
		const fraction = microsecond ? `.${pad(microsecond, 6)}` : "";
		const away = Math.abs(offsetMinutes ?? 0);
		const zone = offsetMinutes === void 0 ? "" : `${offsetMinutes < 0 ? "-" : "+"}${pad(Math.floor(away / 60))}:${pad(away % 60)}`;
		return `${date}${separator}${pad(hour)}:${pad(minute)}:${pad(second)}${fraction}${zone}`;
	}
};
const origins = new WeakMap();
function originOf(container, key) {
	return origins.get(container)?.get(key);
}
function setOrigin(container, key, origin) {
	let known = origins.get(container);
	if (!known) origins.set(container, known = new Map());
	if (origin) known.set(key, origin);
	else known.delete(key);
}
Object.defineProperty(exports, "Timestamp", {
	enumerable: true,
	get: function() {
		return Timestamp;
	}
});
Object.defineProperty(exports, "originOf", {
	enumerable: true,
	get: function() {
		return originOf;
	}
});
Object.defineProperty(exports, "setOrigin", {
	enumerable: true,
	get: function() {
		return setOrigin;
	}
});
