"use strict";
const HOST = /(?:\/\/|@|(?:host(?:name)?|server|addr(?:ess)?)["']?[ =:]{1,3}["']?|\s-h ?|(?:ping|nslookup|nc -z) )([\w-]+)(?![\w.@-]|:[^\s/@]{0,200}@)|(?<![\w./-])([\w-]+):\d{2,5}\b/gi;
function hostsIn(text) {
	return [...new Set(Array.from(text.matchAll(HOST), ([, named, withPort]) => named ?? withPort ?? ""))];
}
const NO_ADDRESS = /(USER|PASS|PASSWORD|(?<!HOST_?)NAME|_DB|_DATABASE|TYPE|DRIVER|CONNECTION|ADAPTER|ENGINE|CLIENT|DIALECT|VENDOR|ROLE|MODE)$/i;
function textReader(contents) {
	const configs = new Map(contents.filter(({ kind }) => kind === "configs").map((config) => [config.key, config]));
	const scanned = new Map();
	const configText = (key) => {
		const config = configs.get(key);
		const known = scanned.get(key) ?? textAt(`the config ${config?.source}`, config?.data.toString() ?? "");
		scanned.set(key, known);
		return known;
	};
	return ({ environment = {}, entrypoint = [], command = [], configs: mounted = [] }) => [
		...Object.entries(environment).map(([key, value]) => variableText(key, value)),
		textAt("the command", [...entrypoint, ...command].join(" ")),
		...mounted.map(({ source }) => configText(source))
	];
}
function textAt(where, text) {
	let hosts;
	return {
		where,
		text,
		get hosts() {
			return hosts ??= hostsIn(text);
		}
	};
}
function variableText(key, value) {
	const items = NO_ADDRESS.test(key) ? [] : value.split(",").map((item) => item.trim());
	return {
		where: `the variable ${key}`,
		text: value,
		hosts: [...items, ...hostsIn(value)]
	};
}
const WORD_MAY_START = /(?<![\w.-]|(?<!\/)\/|(?:-[Uud]|--user(?:name)?|--dbname)[ =])/y;
const WORD_MAY_END = /(?![\w@=-]|\.\w|:\/\/)/y;
function mayUse(text, name) {
	for (let at = text.indexOf(name); at >= 0 && at < text.length; at = text.indexOf(name, at + 1)) {
		WORD_MAY_START.lastIndex = at;
		WORD_MAY_END.lastIndex = at + name.length;
		if (WORD_MAY_START.test(text) && WORD_MAY_END.test(text)) return true;
	}
	return false;
}
function usesAsHost(serviceText, name) {
	const { text } = serviceText;
	if (!mayUse(text, name)) return false;
	return new RegExp(String.raw`=["']?${escaped(name)}(?![\w.-])`).test(text) || serviceText.hosts.includes(name) || asAddress(name).test(text) || listensOn(serviceText, name);
}
const LEADS_ELSEWHERE = /:\/\/(?!\0)|\w\.[a-z]{2}|\d\.\d+\.\d+\.\d/i;
function addressesOnly(service, name, services) {
	const texts = textReader([])(service).map(({ text }) => text.replace(asAddress(name), "\0"));
	const goesElsewhere = (text) => LEADS_ELSEWHERE.test(text) || services.some((other) => other !== name && mayUse(text, other));
	return !service.configs?.length && texts.some((text) => text.includes("\0")) && !texts.some(goesElsewhere);
}
const LISTENING = /(?<!advertised?[._-])\b(listen|bind|httpd\b[^;&|\n]{0,80}? -p)[\w.-]{0,30}["']?[ =:]{1,9}\S{1,300}/gi;
function listensOn({ where, text }, name) {
	if (!mayUse(text, name)) return false;
	if (/^the variable (?!.*ADVERTISE).*(LISTEN|BIND)/i.test(where)) return true;
	return (text.match(LISTENING) ?? []).some((option) => mayUse(option, name));
}
function asAddress(name) {
	const client = String.raw`\b(?:curl|wget|nc|ping|telnet|nslookup|getent a?hosts)(?: +-[\w=-]+(?: +(?:\d+|-|/dev/null))?){0,8} +`;
	const before = String.raw`(?<=//|@|/dev/tcp/|(?:^|\s)(?:-h|--host(?:name)?)[ =]?|${client})`;
	return new RegExp(String.raw`${before}${escaped(name)}(?![\w.@-]|:[^\s/@]{0,200}@)|(?<![\w./-])${escaped(name)}(?=:\d{2,5}\b)`, "g");
}
function escaped(name) {
	return name.replace(/[^\w-]/g, "\\$&");
}
function splitImage(image) {
	const [, repository = "", tag = "latest", digest] = /^([^@]*?)(?::([^:/@]+))?(?:@(.+))?$/s.exec(image) ?? [];
	return {
		repository,
		tag,
		digest
	};
}
function withoutDigest(image) {
	return image.replace(/@.*/, "");
}
function sameImage(one, other) {
	const [a, b] = [one, other].map((image) => splitImage(image.replace(/^docker\.io\/(library\/)?/, "")));
	return a?.repository === b?.repository && a?.tag === b?.tag && a?.digest === b?.digest;
}
const SENT_DOMAIN = "imka.invalid";
function isSent(image) {
	return image.startsWith(`${SENT_DOMAIN}/`);
}
function sentRepositoryOf(stack) {
	return `${SENT_DOMAIN}/${stack.toLowerCase().replace(/[-_]{2,}/g, "-")}`;
}
Object.defineProperty(exports, "SENT_DOMAIN", {
	enumerable: true,
	get: function() {
		return SENT_DOMAIN;
	}
});
Object.defineProperty(exports, "addressesOnly", {
	enumerable: true,
	get: function() {
		return addressesOnly;
	}
});
Object.defineProperty(exports, "asAddress", {
	enumerable: true,
	get: function() {
		return asAddress;
	}
});
Object.defineProperty(exports, "isSent", {
	enumerable: true,
	get: function() {
		return isSent;
	}
});
Object.defineProperty(exports, "listensOn", {
	enumerable: true,
	get: function() {
		return listensOn;
	}
});
Object.defineProperty(exports, "mayUse", {
	enumerable: true,
	get: function() {
		return mayUse;
	}
});
Object.defineProperty(exports, "sameImage", {
	enumerable: true,
	get: function() {
		return sameImage;
	}
});
Object.defineProperty(exports, "sentRepositoryOf", {
	enumerable: true,
	get: function() {
		return sentRepositoryOf;
	}
});
Object.defineProperty(exports, "splitImage", {
	enumerable: true,
	get: function() {
		return splitImage;
	}
});
Object.defineProperty(exports, "textReader", {
	enumerable: true,
	get: function() {
		return textReader;
	}
});
Object.defineProperty(exports, "usesAsHost", {
	enumerable: true,
	get: function() {
		return usesAsHost;
	}
});
Object.defineProperty(exports, "withoutDigest", {
	enumerable: true,
	get: function() {
		return withoutDigest;
	}
});
