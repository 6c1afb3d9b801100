"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.part.js");
const require_secret = require("./secret.part.js");
const require_own_keys = require("./own-keys.part.js");
var environment_exports = require_rolldown_runtime.__exportAll({ frameEnvironment: () => frameEnvironment });
const withheld = /^(INPUT_|ACTIONS_|SOPS_AGE_(KEY|SSH))|^(GITHUB|GH|GH_ENTERPRISE|GITHUB_ENTERPRISE|IMKA_GIT)_TOKEN$/i;
function frameEnvironment(environment, tokens = [], ageKey) {
	const own = [...tokens.map(({ token }) => token), ...require_own_keys.ownAgeKeys(environment, ageKey)];
	const holdsOwn = (value) => own.some((text) => value.includes(text));
	return Object.fromEntries(Object.entries(environment).filter(([name, value]) => !withheld.test(name) && !holdsOwn(value)));
}
function shownEnvironment(real, secretNames, secrets) {
	const entries = Object.entries(real).map(([name, value]) => {
		return [name, value !== "" && (secretNames.includes(name) || secrets.scrub(value) !== value) ? require_secret.placeholderFor([name]) : value];
	});
	return Object.fromEntries(entries);
}
Object.defineProperty(exports, "environment_exports", {
	enumerable: true,
	get: function() {
		return environment_exports;
	}
});
Object.defineProperty(exports, "frameEnvironment", {
	enumerable: true,
	get: function() {
		return frameEnvironment;
	}
});
Object.defineProperty(exports, "shownEnvironment", {
	enumerable: true,
	get: function() {
		return shownEnvironment;
	}
});
