"use strict";
const require_json = require("./json.part.js");
const require_names = require("./names.part.js");
const require_diff = require("./diff.part.js");
const require_image = require("./image.part.js");
const require_secret = require("./secret.part.js");
const require_rendering = require("./rendering.part.js");
const require_derived = require("./derived.part.js");
const BUILT_FROM = "built from changed files";
const MARK_LENGTH = 8;
function marksOf({ files, settings }) {
	const mark = (text) => require_names.sha256(text).slice(0, MARK_LENGTH);
	const listed = [...files].filter(([, { kind }]) => kind !== "folder");
	return {
		files: Object.fromEntries(listed.map(([path, { mode, content }]) => [path, mark(`${mode} ${content}`)])),
		settings: Object.fromEntries(Object.entries(settings).map(([key, hash]) => [key, mark(hash)]))
	};
}
function buildReasons(before, after) {
	const changed = (old, now) => Object.keys({
		...old,
		...now
	}).filter((name) => old[name] !== now[name]).sort();
	const which = changed(before.files, after.files);
	return [...which.length > 0 ? [{
		what: BUILT_FROM,
		which
	}] : [], ...changed(before.settings, after.settings).map((key) => ({ what: `build.${key}` }))];
}
function withBuildReasons(diff, reasonsOf) {
	const services = diff.services.map((change) => change.action === "update" && change.reasons.some(({ what }) => what === "image") ? {
		...change,
		reasons: [...change.reasons, ...reasonsOf(change.name)]
	} : change);
	return {
		...diff,
		services
	};
}
const NOTE = `${require_derived.HIDDEN} stands for private text. The run's log has it.`;
function publicDiff(diff, before, after, publicNotes = []) {
	const old = {
		...before.stack,
		file: hidingNewSecrets(before.stack.file, after.stack.file)
	};
	const key = Buffer.alloc(1);
	const edits = require_diff.editsBetween(require_rendering.sideOfRendering({
		...before,
		stack: old
	}, key), require_rendering.sideOfRendering(after, key));
	const patchOf = (changes, name) => require_derived.withVariableNames(changes.find((change) => change.name === name)?.patch ?? "");
	const hasAllNames = before.hasAllNames && after.hasAllNames;
	const names = new Set([
		diff.stack,
		...require_rendering.namesIn(old),
		...require_rendering.namesIn(after.stack)
	]);
	const nameOf = (name) => hasAllNames || names.has(name) ? name : require_derived.HIDDEN;
	const namesOf = (list) => [...new Set(list.map(nameOf))];
	const texts = new Set([
		...names,
		...require_rendering.textsIn(old.file),
		...require_rendering.textsIn(after.stack.file)
	]);
	const services = diff.services.map(({ name, action, reasons }) => {
		if (nameOf(name) === "<hidden>") return {
			name: require_derived.HIDDEN,
			action,
			reasons: [],
			patch: ""
		};
		const hasPrivateImage = [old, after.stack].map(({ file }) => file.services[name]?.image ?? "").some((image) => require_secret.holdsPlaceholder(image) || require_image.isSent(image));
		return {
			name,
			action,
			reasons: reasons.map((reason) => reason.what === "built from changed files" ? withPublicFiles(reason, [before, after]) : publicReason(reason, {
				texts,
				hasAllNames,
				hasPrivateImage
			})),
			patch: patchOf(edits.services, name)
		};
	});
	const resources = diff.resources.map(({ kind, name, action }) => {
		const ofKind = edits.resources.filter((other) => other.kind === kind);
		return {
			kind,
			name: nameOf(name),
			action,
			patch: patchOf(ofKind, nameOf(name)) || void 0
		};
	});
	const leftData = diff.leftData?.map((left) => {
		if (require_rendering.mayQuote(left.service, after, before)) return left;
		const volume = texts.has(left.volume) ? left.volume : require_derived.HIDDEN;
		const { for: reason, trouble, isGoingBack, isStale } = left;
		return {
			service: nameOf(left.service),
			volume,
			for: reason,
			protected: left.protected,
			trouble,
			isGoingBack,
			isStale
		};
	});
	const parts = {
		services: withoutRepeats(services),
		resources: withoutRepeats(resources),
		lostVolumes: namesOf(diff.lostVolumes),
		leftData: leftData && withoutRepeats(leftData)
	};
	const notes = [
		...hasAllNames ? diff.notes : [],
		...publicNotes.map(require_derived.withVariableNames),
		diff.changed && (after.note ?? before.note),
		JSON.stringify(parts).includes("<hidden>") && NOTE
	];
	return {
		stack: diff.stack,
		changed: diff.changed,
		refused: diff.refused,
		...parts,
		unchanged: namesOf(diff.unchanged).filter((name) => name !== require_derived.HIDDEN),
		waves: diff.waves.map(namesOf),
		downtime: namesOf(diff.downtime),
		homes: diff.homes?.filter(({ service }) => nameOf(service) !== require_derived.HIDDEN),
		notes: notes.filter((note) => typeof note === "string")
	};
}
function withPublicFiles({ what, which = [] }, sides) {
	const named = which.filter((path) => sides.some(({ listsFile }) => listsFile?.(path)));
	return {
		what,
		which: named.length < which.length ? [...named, require_derived.HIDDEN] : named
	};
}
function publicReason({ what, kind, keepsTasks, movesTasks, which = [], from, to }, { texts, hasAllNames, hasPrivateImage }) {
	const named = which.map(require_rendering.withoutBuildHash).filter((text) => texts.has(text) || kind === "spec" && hasAllNames);
	const showsValues = (/image/.test(what) ? !hasPrivateImage : /replicas/.test(what)) || [from, to].every((text = "") => texts.has(text) || text === "replicated");
	return {
		what,
		kind,
		keepsTasks,
		movesTasks,
		...named.length && { which: named },
		...showsValues && {
			from,
			to
		}
	};
}
function withoutRepeats(changes) {
	return [...new Map(changes.map((change) => [JSON.stringify(change), change])).values()];
}
function hidingNewSecrets(before, after) {
	if (typeof before === "string" && typeof after === "string") return require_secret.holdsPlaceholder(after) && !require_secret.holdsPlaceholder(before) ? require_derived.HIDDEN : before;
	if (Array.isArray(before) && Array.isArray(after)) return before.map((item, index) => hidingNewSecrets(item, after[index]) ?? null);
	if (!require_json.isObject(before) || !require_json.isObject(after)) return before;
	return Object.fromEntries(Object.entries(before).map(([key, member]) => [key, hidingNewSecrets(member, after[key])]));
}
Object.defineProperty(exports, "buildReasons", {
	enumerable: true,
	get: function() {
		return buildReasons;
	}
});
Object.defineProperty(exports, "marksOf", {
	enumerable: true,
	get: function() {
		return marksOf;
	}
});
Object.defineProperty(exports, "publicDiff", {
	enumerable: true,
	get: function() {
		return publicDiff;
	}
});
Object.defineProperty(exports, "withBuildReasons", {
	enumerable: true,
	get: function() {
		return withBuildReasons;
	}
});
