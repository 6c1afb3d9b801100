"use strict";
const require_model = require("./model.part.js");
function isContainer(value) {
	return value instanceof Map || Array.isArray(value);
}
function membersOf(container) {
	return container.entries();
}
function memberOf(container, key) {
	return container instanceof Map ? container.get(key) : container[Number(key)];
}
function setMember(container, key, value, origin) {
	if (container instanceof Map) container.set(key, value);
	else container[Number(key)] = value;
	require_model.setOrigin(container, key, origin);
}
function stepOf(container, key) {
	return container instanceof Map ? String(key) : Number(key);
}
function* walk(container, above = []) {
	for (const [key, value] of membersOf(container)) {
		const path = [...above, stepOf(container, key)];
		yield {
			value,
			path,
			origin: require_model.originOf(container, key)
		};
		if (isContainer(value)) yield* walk(value, path);
	}
}
function mapScalars(values, change) {
	const fill = (copy, container, above) => {
		for (const [key, value] of membersOf(container)) {
			const member = {
				value,
				path: [...above, stepOf(container, key)],
				origin: require_model.originOf(container, key)
			};
			if (isContainer(value)) member.value = fill(value instanceof Map ? new Map() : [], value, member.path);
			else Object.assign(member, change(member));
			setMember(copy, key, member.value, member.origin);
		}
		return copy;
	};
	return fill(new Map(), values, []);
}
function placeholderFor(path) {
	return `<secret:${path.join(".").replace(/[^\w.-]/g, "_")}>`;
}
function holdsPlaceholder(value) {
	return typeof value === "string" && value.includes("<secret:");
}
function isSecret(value) {
	return value !== null && value !== "" && typeof value !== "boolean" && !isContainer(value);
}
function asTyped(layer) {
	if (!(layer instanceof Map)) return layer;
	return mapScalars(layer, ({ value, origin }) => ({
		value: isSecret(value) ? origin?.typed ?? value : value,
		origin: origin && {
			...origin,
			typed: void 0,
			verbatim: true
		}
	}));
}
function secretTextsOf(layer) {
	return (layer instanceof Map ? Array.from(walk(layer), ({ value }) => value) : [layer.value]).filter(isSecret).map(String);
}
function withPlaceholders(layer) {
	const hide = ({ value, path }) => isSecret(value) ? { value: placeholderFor(path) } : {};
	return layer instanceof Map ? mapScalars(layer, hide) : {
		...layer,
		...hide(layer)
	};
}
Object.defineProperty(exports, "asTyped", {
	enumerable: true,
	get: function() {
		return asTyped;
	}
});
Object.defineProperty(exports, "holdsPlaceholder", {
	enumerable: true,
	get: function() {
		return holdsPlaceholder;
	}
});
Object.defineProperty(exports, "isContainer", {
	enumerable: true,
	get: function() {
		return isContainer;
	}
});
Object.defineProperty(exports, "mapScalars", {
	enumerable: true,
	get: function() {
		return mapScalars;
	}
});
Object.defineProperty(exports, "memberOf", {
	enumerable: true,
	get: function() {
		return memberOf;
	}
});
Object.defineProperty(exports, "membersOf", {
	enumerable: true,
	get: function() {
		return membersOf;
	}
});
Object.defineProperty(exports, "placeholderFor", {
	enumerable: true,
	get: function() {
		return placeholderFor;
	}
});
Object.defineProperty(exports, "secretTextsOf", {
	enumerable: true,
	get: function() {
		return secretTextsOf;
	}
});
Object.defineProperty(exports, "setMember", {
	enumerable: true,
	get: function() {
		return setMember;
	}
});
Object.defineProperty(exports, "stepOf", {
	enumerable: true,
	get: function() {
		return stepOf;
	}
});
Object.defineProperty(exports, "walk", {
	enumerable: true,
	get: function() {
		return walk;
	}
});
Object.defineProperty(exports, "withPlaceholders", {
	enumerable: true,
	get: function() {
		return withPlaceholders;
	}
});
