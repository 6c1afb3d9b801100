"use strict";
let node_buffer = require("node:buffer");
const STRAY_BYTE = /([\udc80-\udcff])/u;
const STRAY_BASE = 56320;
function hasStrayBytes(text) {
	return STRAY_BYTE.test(text);
}
function strayByteOf(character) {
	return hasStrayBytes(character) ? character.charCodeAt(0) - STRAY_BASE : void 0;
}
function bytesOf(text) {
	if (!hasStrayBytes(text)) return Buffer.from(text);
	const bytes = Buffer.alloc(text.length * 3);
	let length = 0;
	text.split(STRAY_BYTE).forEach((part, index) => {
		length = index % 2 ? bytes.writeUInt8(part.charCodeAt(0) - STRAY_BASE, length) : length + bytes.write(part, length);
	});
	return bytes.subarray(0, length);
}
function textOf(bytes) {
	if ((0, node_buffer.isUtf8)(bytes)) return bytes.toString();
	return bytes.toString("latin1").replace(/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g, (run) => {
		const sequence = Buffer.from(run, "latin1");
		return (0, node_buffer.isUtf8)(sequence) ? sequence.toString() : String.fromCharCode(...Array.from(sequence, (byte) => STRAY_BASE + byte));
	});
}
function bytewise(text, change) {
	return textOf(Buffer.from(change(bytesOf(text).toString("latin1")), "latin1"));
}
function compareTexts(a, b) {
	if (/[\ud800-\udfff]/.test(a + b)) return Buffer.compare(bytesOf(a), bytesOf(b));
	return a < b ? -1 : a > b ? 1 : 0;
}
function characterOf(code) {
	return code >= 0n && code <= 1114111n && (code < 55296n || code > 57343n) ? String.fromCodePoint(Number(code)) : "\uFFFD";
}
function hex(code, width) {
	return code.toString(16).padStart(width, "0");
}
var GoObject = class {
	text() {}
	encoded() {
		return this.text();
	}
	isNil() {
		return false;
	}
};
var Integer = class extends GoObject {
	value;
	type;
	kind;
	constructor(value, type = "int64", kind = type) {
		super();
		this.value = value;
		this.type = type;
		this.kind = kind;
	}
};
function int64(value) {
	return new Integer(BigInt.asIntN(64, value));
}
function integerOf(value) {
	return typeof value === "bigint" ? value : value instanceof Integer ? value.value : void 0;
}
var Dict = class extends GoObject {
	type;
	kind = "map";
	own;
	constructor(entries = [], type = "map[string]interface {}") {
		super();
		this.type = type;
		this.own = new Map(entries);
	}
	get size() {
		return this.own.size;
	}
	get(key) {
		return this.own.get(key);
	}
	has(key) {
		return this.own.has(key);
	}
	set(key, value) {
		this.own.set(key, value);
		return this;
	}
	delete(key) {
		this.own.delete(key);
		return this;
	}
	keys() {
		return [...this.own.keys()].sort(compareTexts);
	}
	entries() {
		return this.keys().map((key) => [key, this.get(key) ?? null]);
	}
};
const STRING_MAP = "map[string]string";
const listTypes = new WeakMap();
const nilLists = new WeakSet();
function typed(type, list) {
	listTypes.set(list, type);
	return list;
}
function stringList(list) {
	return typed("[]string", list);
}
function nilIfEmpty(list) {
	if (list.length === 0) nilLists.add(list);
	return list;
}
function isNil(value) {
	if (value instanceof GoObject) return value.isNil();
	return value === null || Array.isArray(value) && nilLists.has(value);
}
function typeOf(value) {
	if (value === null) return "<nil>";
	if (value instanceof GoObject) return value.type;
	if (Array.isArray(value)) return listTypes.get(value) ?? "[]interface {}";
	if (typeof value === "string") return "string";
	return typeof value === "bigint" ? "int" : typeof value === "number" ? "float64" : "bool";
}
function kindOf(value) {
	if (value === null) return "invalid";
	return value instanceof GoObject ? value.kind : Array.isArray(value) ? "slice" : typeOf(value);
}
function describe(value) {
	if (value === null) return "no value";
	if (Array.isArray(value)) return "a list";
	if (value instanceof Dict) return "a map";
	if (integerOf(value) !== void 0) return "an integer";
	if (value instanceof GoObject) return `a ${value.type}`;
	return typeof value === "string" ? "text" : typeof value === "number" ? "a float" : "a boolean";
}
function isEmpty(value) {
	if (Array.isArray(value)) return value.length === 0;
	if (value instanceof Dict) return value.size === 0;
	return isNil(value) || value === false || value === "" || value === 0 || integerOf(value) === 0n;
}
function deepCopy(value) {
	if (isNil(value)) return value;
	if (Array.isArray(value)) return typed(typeOf(value), value.map(deepCopy));
	if (!(value instanceof Dict)) return value;
	return new Dict(value.entries().map(([key, member]) => [key, deepCopy(member)]), value.type);
}
const MONTHS = "January February March April May June July August September October November December".split(" ");
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const LAYOUT_PART = /(January|Jan(?![a-z])|Monday|Mon(?![a-z])|MST|002|0[1-6]|15|2006|__2|_2(?!006)|[1-5]|PM|pm|[-Z]07(?::00:00|0000|:00|00)?|[.,](?:0+|9+)(?!\d))/g;
function formatReading(layout, reading) {
	return layout.replace(LAYOUT_PART, (part) => formatPart(part, reading));
}
function formatPart(part, reading) {
	const { year, month, day, hour, minute, second, yearDay, offset } = reading;
	if (/^[-Z]/.test(part)) return formatOffset(part, offset);
	if (/^[.,]/.test(part)) {
		const fraction = part.charAt(0) + pad(reading.nanosecond, 9).slice(0, part.length - 1);
		return part.endsWith("9") ? fraction.replace(/[.,]?0*$/, "") : fraction;
	}
	if (part === "MST") return reading.abbreviation() || formatOffset("-0700", offset);
	if (/^(Jan|Mon)/.test(part)) return (part.startsWith("J") ? MONTHS[month - 1] : WEEKDAYS[reading.weekday])?.slice(0, part.length === 3 ? 3 : void 0) ?? "";
	if (part === "PM" || part === "pm") return hour >= 12 ? part : part === "PM" ? "AM" : "am";
	const numbers = {
		1: month,
		2: day,
		3: hour % 12 || 12,
		4: minute,
		5: second,
		6: Math.max(0, year) % 100,
		15: hour,
		2006: year
	};
	const number = part.length === 3 ? yearDay : numbers[part.replace(/^[0_]/, "")] ?? 0;
	return part.startsWith("_") ? String(number).padStart(part.length) : pad(number, part.length);
}
function formatOffset(part, offset) {
	if (offset === 0 && part.startsWith("Z")) return "Z";
	const size = Math.abs(offset);
	const fields = [
		Math.floor(size / 3600),
		Math.floor(size / 60) % 60,
		size % 60
	];
	return (offset < 0 ? "-" : "+") + part.slice(1).replace(/\d\d/g, () => pad(fields.shift() ?? 0, 2));
}
function pad(number, width) {
	return (number < 0 ? "-" : "") + String(Math.abs(number)).padStart(width, "0");
}
var Failure = class extends Error {
	hint;
	offset;
	constructor(message, hint, offset) {
		super(message);
		this.hint = hint;
		this.offset = offset;
	}
};
var Refusal = class extends Failure {};
function fail(message, hint) {
	throw new Failure(message, hint);
}
function takes(parameters, run) {
	const last = parameters.at(-1);
	const rest = last?.startsWith("...") ? last.slice(3) : void 0;
	return {
		fixed: parameters.slice(0, rest && -1),
		rest,
		run
	};
}
function getters(members) {
	return Object.fromEntries(Object.entries(members).map(([name, get]) => [name, takes([], get)]));
}
function hasMembers(value) {
	return value instanceof GoObject && "members" in value;
}
function membersOf(value) {
	return hasMembers(value) ? value.members() : {};
}
const SECOND = 1000000000n;
const [MINUTE, HOUR] = [60n * SECOND, 3600n * SECOND];
const units = {
	ns: 1n,
	us: 1000n,
	\u00B5s: 1000n,
	\u03BCs: 1000n,
	ms: 1000000n,
	s: SECOND,
	m: MINUTE,
	h: HOUR
};
var Duration = class extends Integer {
	constructor(nanoseconds) {
		const most = 2n ** 63n - 1n;
		super(nanoseconds > most ? most : nanoseconds < -most ? -most - 1n : nanoseconds, "time.Duration", "int64");
	}
	text() {
		const [sign, size] = this.value < 0n ? ["-", -this.value] : ["", this.value];
		if (size === 0n) return "0s";
		if (size < 1000n) return `${sign}${size}ns`;
		if (size < 1000000000n) return sign + (size < 1000000n ? `${decimal(size, 3)}\u00B5s` : `${decimal(size, 6)}ms`);
		return `${sign}${size >= HOUR ? `${size / HOUR}h` : ""}${size >= MINUTE ? `${size % HOUR / MINUTE}m` : ""}${decimal(size % MINUTE, 9)}s`;
	}
	members() {
		const measure = (unit) => () => Number(this.value / unit) + Number(this.value % unit) / Number(unit);
		return getters({
			String: () => this.text(),
			Hours: measure(HOUR),
			Minutes: measure(MINUTE),
			Seconds: measure(SECOND),
			Milliseconds: () => int64(this.value / 1000000n),
			Microseconds: () => int64(this.value / 1000n),
			Nanoseconds: () => int64(this.value)
		});
	}
};
function decimal(size, places) {
	const digits = String(size).padStart(places + 1, "0");
	return `${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/\.?0*$/, "");
}
function parseDuration(text) {
	const size = text.replace(/^[-+]/, "");
	let [total, read] = [0n, 0];
	for (const [part, whole = "", fraction = "", name = ""] of size.matchAll(/(?=\.?\d)(\d{0,30})(?:\.(\d{0,30}))?([nu\u00B5\u03BCm]?s|m|h)/gy)) {
		total += BigInt(whole + fraction) * (units[name] ?? 0n) / 10n ** BigInt(fraction.length);
		read += part.length;
	}
	if (size !== "0" && (read === 0 || read < size.length || total >= 2n ** 63n)) return void 0;
	return text.startsWith("-") ? -total : total;
}
var Zone = class extends GoObject {
	name;
	type = "*time.Location";
	kind = "ptr";
	constructor(name) {
		super();
		this.name = name;
	}
	momentOf(clock) {
		return clock - this.offsetAt(clock - this.offsetAt(clock));
	}
	text() {
		return this.name;
	}
	members() {
		return getters({ String: () => this.name });
	}
};
var FixedZone = class extends Zone {
	offset;
	constructor(name, offset) {
		super(name);
		this.offset = offset;
	}
	offsetAt() {
		return this.offset;
	}
	abbreviationAt() {
		return this.name;
	}
};
const LOCALES = [
	"en-US",
	"en-GB",
	"en-AU",
	"en-IN",
	"en-ZA",
	"en-CA",
	"en-HK",
	"ja-JP"
];
var RegionZone = class extends Zone {
	region;
	formats = new Map();
	constructor(region) {
		super(region ?? "Local");
		this.region = region;
	}
	offsetAt(moment) {
		const [, sign, hours = 0, minutes = 0, seconds = 0] = /([-+])(\d+):(\d+)(?::(\d+))?/.exec(this.label(moment, "en-US", "longOffset")) ?? [];
		return (sign === "-" ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
	}
	abbreviationAt(moment) {
		for (const locale of LOCALES) {
			const label = this.label(moment, locale, "short");
			if (/^[A-Z]+$/.test(label)) return label;
		}
		return this.label(moment, "en-US", "longOffset").replace(/^GMT|:00$|:/g, "");
	}
	label(moment, locale, timeZoneName) {
		const key = `${locale} ${timeZoneName}`;
		const format = this.formats.get(key) ?? new Intl.DateTimeFormat(locale, {
			timeZone: this.region,
			timeZoneName
		});
		this.formats.set(key, format);
		return format.formatToParts(moment * 1e3).find(({ type }) => type === "timeZoneName")?.value ?? "";
	}
};
const UTC = new FixedZone("UTC", 0);
const LOCAL = new RegionZone();
const regions = new Map([
	["", UTC],
	["UTC", UTC],
	["Local", LOCAL]
]);
function findZone(name) {
	if (!regions.has(name)) regions.set(name, regionNamed(name));
	return regions.get(name);
}
function regionNamed(name) {
	try {
		const zone = new RegionZone(name);
		zone.offsetAt(0);
		return zone;
	} catch (error) {
		if (error instanceof RangeError) return void 0;
		throw error;
	}
}
function zoneWithOffset(offset, moment, name = "") {
	return LOCAL.offsetAt(moment) === offset && (!name || LOCAL.abbreviationAt(moment) === name) ? LOCAL : new FixedZone(name, offset);
}
const YEAR_ONE = -62135596800n * SECOND;
const FARTHEST = 8e12;
var Time = class Time extends GoObject {
	nanoseconds;
	zone;
	type = "time.Time";
	kind = "struct";
	constructor(nanoseconds, zone) {
		super();
		this.nanoseconds = nanoseconds;
		this.zone = zone;
		checkMoment(this.moment);
	}
	static zero = new Time(YEAR_ONE, UTC);
	static now() {
		return new Time(BigInt(Date.now()) * 1000000n, LOCAL);
	}
	get moment() {
		return Number((this.nanoseconds - remainder(this.nanoseconds, SECOND)) / SECOND);
	}
	in(zone) {
		return new Time(this.nanoseconds, zone);
	}
	plus(nanoseconds) {
		return new Time(this.nanoseconds + nanoseconds, this.zone);
	}
	format(layout) {
		return formatReading(layout, this.read());
	}
	text() {
		return this.format("2006-01-02 15:04:05.999999999 -0700 MST");
	}
	encoded() {
		return this.format("2006-01-02T15:04:05.999999999Z07:00");
	}
	members() {
		const part = (name) => () => BigInt(this.read()[name]);
		const since1970 = (unit) => () => int64((this.nanoseconds - remainder(this.nanoseconds, unit)) / unit);
		return {
			...getters({
				Year: part("year"),
				Month: () => new Named(part("month")(), "time.Month", MONTHS[this.read().month - 1]),
				Day: part("day"),
				Hour: part("hour"),
				Minute: part("minute"),
				Second: part("second"),
				Nanosecond: part("nanosecond"),
				YearDay: part("yearDay"),
				Weekday: () => new Named(part("weekday")(), "time.Weekday", WEEKDAYS[this.read().weekday]),
				Unix: since1970(SECOND),
				UnixMilli: since1970(1000000n),
				UnixMicro: since1970(1000n),
				UnixNano: since1970(1n),
				UTC: () => this.in(UTC),
				Local: () => this.in(LOCAL),
				Location: () => this.zone,
				IsZero: () => this.nanoseconds === YEAR_ONE,
				String: () => this.text()
			}),
			Format: takes(["text"], (layout, { budget }) => {
				budget.spend(formatCost(layout));
				return this.format(layout);
			}),
			Before: takes(["time"], (other) => this.nanoseconds < other.nanoseconds),
			After: takes(["time"], (other) => this.nanoseconds > other.nanoseconds),
			Equal: takes(["time"], (other) => this.nanoseconds === other.nanoseconds),
			Sub: takes(["time"], (other) => new Duration(this.nanoseconds - other.nanoseconds)),
			In: takes(["any"], (zone) => zone instanceof Zone ? this.in(zone) : fail("it takes a location", "use dateInZone for a name such as \"UTC\"")),
			Add: takes(["any"], (duration) => this.plus(nanosecondsOf(duration))),
			Truncate: takes(["any"], (unit) => this.truncate(nanosecondsOf(unit))),
			Round: takes(["any"], (unit) => this.round(nanosecondsOf(unit))),
			AddDate: takes([
				"int",
				"int",
				"int"
			], (years, months, days) => {
				const { year, month, day, ...rest } = this.read();
				return timeAt({
					...rest,
					year: year + years,
					month: month + months,
					day: day + days
				}, this.zone);
			})
		};
	}
	read() {
		const { moment, zone } = this;
		const offset = zone.offsetAt(moment);
		const date = new Date((moment + offset) * 1e3);
		const year = date.getUTCFullYear();
		return {
			year,
			month: date.getUTCMonth() + 1,
			day: date.getUTCDate(),
			hour: date.getUTCHours(),
			minute: date.getUTCMinutes(),
			second: date.getUTCSeconds(),
			nanosecond: Number(remainder(this.nanoseconds, SECOND)),
			weekday: date.getUTCDay(),
			yearDay: Math.floor((moment + offset - secondsOf({
				year,
				month: 1,
				day: 1
			})) / 86400) + 1,
			offset,
			abbreviation: () => zone.abbreviationAt(moment)
		};
	}
	truncate(unit) {
		return unit > 0n ? this.plus(-remainder(this.nanoseconds - YEAR_ONE, unit)) : this;
	}
	round(unit) {
		return unit > 0n ? this.plus(unit / 2n).truncate(unit) : this;
	}
};
function formatCost(layout) {
	return 100 + 10 * layout.length;
}
function timeAt(clock, zone) {
	return new Time(BigInt(zone.momentOf(secondsOf(clock))) * SECOND + BigInt(clock.nanosecond ?? 0), zone);
}
var YamlTime = class extends Time {
	timestamp;
	constructor(timestamp) {
		const { date, time } = timestamp;
		const zone = time?.offsetMinutes === void 0 ? LOCAL : new FixedZone("", time.offsetMinutes * 60);
		super(timeAt({
			...date,
			...time,
			nanosecond: (time?.microsecond ?? 0) * 1e3
		}, zone).nanoseconds, zone);
		this.timestamp = timestamp;
	}
	text() {
		return this.timestamp.toString();
	}
	encoded() {
		return this.timestamp.toString("T");
	}
};
var Named = class extends Integer {
	name;
	constructor(value, type, name = "") {
		super(value, type, "int");
		this.name = name;
	}
	text() {
		return this.name;
	}
	members() {
		return getters({ String: () => this.name });
	}
};
function secondsOf({ year, month, day, hour = 0, minute = 0, second = 0 }) {
	return checkMoment(new Date(0).setUTCFullYear(year, month - 1, day) / 1e3 + hour * 3600 + minute * 60 + second);
}
function checkMoment(moment) {
	return Math.abs(moment) < FARTHEST ? moment : fail("the time is too far from today", "a Unix time counts seconds");
}
function nanosecondsOf(duration) {
	return integerOf(duration) ?? fail("a duration is a number of nanoseconds", "use dateModify for one such as \"1h\"");
}
function remainder(number, unit) {
	return (number % unit + unit) % unit;
}
const numbers = {
	"2006": ["year", /\d{4}/y],
	"06": ["year", /\d\d/y],
	"1": ["month", /\d\d?/y],
	"01": ["month", /\d\d/y],
	"2": ["day", /\d\d?/y],
	_2: ["day", / ?\d\d?/y],
	"02": ["day", /\d\d/y],
	__2: ["yearDay", / {0,2}\d{1,3}/y],
	"002": ["yearDay", /\d{3}/y],
	"15": ["hour", /\d\d?/y],
	"3": ["hour", /1[0-2]|0?\d(?!\d)/y],
	"03": ["hour", /1[0-2]|0\d/y],
	"4": ["minute", /\d\d?/y],
	"04": ["minute", /\d\d/y],
	"5": ["second", /\d\d?/y],
	"05": ["second", /\d\d/y]
};
function parseTime(layout, text) {
	const reader = new Reader(text);
	const pieces = layout.split(LAYOUT_PART);
	return pieces.every((piece, index) => index % 2 ? reader.part(piece, pieces[index + 2]) : reader.literal(piece)) && reader.isDone() ? timeOf(reader.fields) : void 0;
}
var Reader = class {
	text;
	fields = {};
	at = 0;
	constructor(text) {
		this.text = text;
	}
	isDone() {
		return this.at === this.text.length;
	}
	literal(piece) {
		return piece.split(/( +)/).every((run) => {
			if (run.startsWith(" ")) return this.take(/ +|$/y) !== void 0;
			this.at += run.length;
			return this.text.startsWith(run, this.at - run.length);
		});
	}
	part(part, next = "") {
		const { fields } = this;
		const [field, pattern] = numbers[part] ?? [];
		if (field && pattern) {
			const number = Number(this.take(pattern));
			fields[field] = part === "06" ? number + (number >= 69 ? 1900 : 2e3) : number;
			if (field === "second" && !/^[.,]/.test(next)) this.fraction(/[.,]\d+/y);
			return !Number.isNaN(number);
		}
		if (/^[.,]9/.test(part)) return this.fraction(/[.,]\d+|/y);
		if (/^[.,]0/.test(part)) return this.fraction(new RegExp(`[.,]\\d{${part.length - 1}}`, "y"));
		if (/^[-Z]/.test(part)) return this.offset(part);
		if (part.startsWith("Jan")) return (fields.month = this.name(MONTHS, part) + 1) > 0;
		if (part.startsWith("Mon")) return this.name(WEEKDAYS, part) >= 0;
		if (part === "MST") return (fields.zone = this.take(/UTC|[A-Z]{3,4}T(?![A-Z])|[A-Z]{3}(?![A-Z])|[-+]\d\d/y)) !== void 0;
		const half = this.take(part === "PM" ? /[AP]M/y : /[ap]m/y);
		fields.afternoon = half === part;
		return half !== void 0;
	}
	name(names, part) {
		const spellings = names.map((name) => (part.length === 3 ? name.slice(0, 3) : name).toLowerCase());
		return spellings.indexOf(this.take(new RegExp(spellings.join("|"), "iy"))?.toLowerCase() ?? "");
	}
	fraction(pattern) {
		const digits = this.take(pattern);
		if (digits) this.fields.nanosecond = Number(digits.slice(1, 10).padEnd(9, "0"));
		return digits !== void 0;
	}
	offset(part) {
		if (part.startsWith("Z") && this.take(/Z/y)) {
			this.fields.zone = "UTC";
			return true;
		}
		const written = this.take(new RegExp(`[-+]${part.slice(1).replace(/\d/g, "\\d")}`, "y"));
		const [hours = 0, minutes = 0, seconds = 0] = written?.match(/\d\d/g)?.map(Number) ?? [];
		this.fields.offset = (written?.startsWith("-") ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
		return written !== void 0;
	}
	take(pattern) {
		pattern.lastIndex = this.at;
		const found = pattern.exec(this.text)?.[0];
		this.at += found?.length ?? 0;
		return found;
	}
};
function timeOf({ afternoon, yearDay, offset, zone, ...given }) {
	const clock = {
		year: 0,
		month: 1,
		day: 1,
		hour: 0,
		minute: 0,
		second: 0,
		...given
	};
	if (afternoon === true && clock.hour < 12) clock.hour += 12;
	if (afternoon === false && clock.hour === 12) clock.hour = 0;
	if (yearDay !== void 0) {
		const { month, day } = timeAt({
			year: clock.year,
			month: 1,
			day: yearDay
		}, UTC).read();
		Object.assign(clock, {
			month: given.month ?? month,
			day: given.day ?? day
		});
	}
	const inUtc = timeAt(clock, UTC);
	const shown = inUtc.read();
	if ([
		"month",
		"day",
		"hour",
		"minute",
		"second"
	].some((field) => shown[field] !== clock[field]) || (yearDay ?? shown.yearDay) !== shown.yearDay) return void 0;
	if (zone === "UTC") return inUtc;
	if (offset !== void 0) return timeAt(clock, new FixedZone("", offset)).in(zoneWithOffset(offset, inUtc.moment - offset, zone));
	return timeAt(clock, !zone || LOCAL.abbreviationAt(inUtc.moment) === zone ? LOCAL : new FixedZone(zone, 0));
}
Object.defineProperty(exports, "Dict", {
	enumerable: true,
	get: function() {
		return Dict;
	}
});
Object.defineProperty(exports, "Duration", {
	enumerable: true,
	get: function() {
		return Duration;
	}
});
Object.defineProperty(exports, "Failure", {
	enumerable: true,
	get: function() {
		return Failure;
	}
});
Object.defineProperty(exports, "GoObject", {
	enumerable: true,
	get: function() {
		return GoObject;
	}
});
Object.defineProperty(exports, "Integer", {
	enumerable: true,
	get: function() {
		return Integer;
	}
});
Object.defineProperty(exports, "LOCAL", {
	enumerable: true,
	get: function() {
		return LOCAL;
	}
});
Object.defineProperty(exports, "Refusal", {
	enumerable: true,
	get: function() {
		return Refusal;
	}
});
Object.defineProperty(exports, "SECOND", {
	enumerable: true,
	get: function() {
		return SECOND;
	}
});
Object.defineProperty(exports, "STRING_MAP", {
	enumerable: true,
	get: function() {
		return STRING_MAP;
	}
});
Object.defineProperty(exports, "Time", {
	enumerable: true,
	get: function() {
		return Time;
	}
});
Object.defineProperty(exports, "UTC", {
	enumerable: true,
	get: function() {
		return UTC;
	}
});
Object.defineProperty(exports, "YamlTime", {
	enumerable: true,
	get: function() {
		return YamlTime;
	}
});
Object.defineProperty(exports, "bytesOf", {
	enumerable: true,
	get: function() {
		return bytesOf;
	}
});
Object.defineProperty(exports, "bytewise", {
	enumerable: true,
	get: function() {
		return bytewise;
	}
});
Object.defineProperty(exports, "characterOf", {
	enumerable: true,
	get: function() {
		return characterOf;
	}
});
Object.defineProperty(exports, "compareTexts", {
	enumerable: true,
	get: function() {
		return compareTexts;
	}
});
Object.defineProperty(exports, "deepCopy", {
	enumerable: true,
	get: function() {
		return deepCopy;
	}
});
Object.defineProperty(exports, "describe", {
	enumerable: true,
	get: function() {
		return describe;
	}
});
Object.defineProperty(exports, "fail", {
	enumerable: true,
	get: function() {
		return fail;
	}
});
Object.defineProperty(exports, "findZone", {
	enumerable: true,
	get: function() {
		return findZone;
	}
});
Object.defineProperty(exports, "formatCost", {
	enumerable: true,
	get: function() {
		return formatCost;
	}
});
Object.defineProperty(exports, "getters", {
	enumerable: true,
	get: function() {
		return getters;
	}
});
Object.defineProperty(exports, "hasStrayBytes", {
	enumerable: true,
	get: function() {
		return hasStrayBytes;
	}
});
Object.defineProperty(exports, "hex", {
	enumerable: true,
	get: function() {
		return hex;
	}
});
Object.defineProperty(exports, "int64", {
	enumerable: true,
	get: function() {
		return int64;
	}
});
Object.defineProperty(exports, "integerOf", {
	enumerable: true,
	get: function() {
		return integerOf;
	}
});
Object.defineProperty(exports, "isEmpty", {
	enumerable: true,
	get: function() {
		return isEmpty;
	}
});
Object.defineProperty(exports, "isNil", {
	enumerable: true,
	get: function() {
		return isNil;
	}
});
Object.defineProperty(exports, "kindOf", {
	enumerable: true,
	get: function() {
		return kindOf;
	}
});
Object.defineProperty(exports, "membersOf", {
	enumerable: true,
	get: function() {
		return membersOf;
	}
});
Object.defineProperty(exports, "nilIfEmpty", {
	enumerable: true,
	get: function() {
		return nilIfEmpty;
	}
});
Object.defineProperty(exports, "parseDuration", {
	enumerable: true,
	get: function() {
		return parseDuration;
	}
});
Object.defineProperty(exports, "parseTime", {
	enumerable: true,
	get: function() {
		return parseTime;
	}
});
Object.defineProperty(exports, "strayByteOf", {
	enumerable: true,
	get: function() {
		return strayByteOf;
	}
});
Object.defineProperty(exports, "stringList", {
	enumerable: true,
	get: function() {
		return stringList;
	}
});
Object.defineProperty(exports, "takes", {
	enumerable: true,
	get: function() {
		return takes;
	}
});
Object.defineProperty(exports, "textOf", {
	enumerable: true,
	get: function() {
		return textOf;
	}
});
Object.defineProperty(exports, "typeOf", {
	enumerable: true,
	get: function() {
		return typeOf;
	}
});
Object.defineProperty(exports, "typed", {
	enumerable: true,
	get: function() {
		return typed;
	}
});
