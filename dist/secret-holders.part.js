"use strict";
const require_start = require("./start.part.js");
function holdersOfSecrets({ file, shownFile, objects }) {
	const confidential = new Set(objects.filter((object) => object.confidential).map(require_start.idOf));
	return Object.entries(file.services).flatMap(([name, service]) => {
		return require_start.kinds.some((kind) => service[kind]?.some(({ source: key }) => confidential.has(require_start.idOf({
			kind,
			key
		})))) || shownFile && !require_start.sameJson(service, shownFile.services[name]) ? [name] : [];
	});
}
function servicesWithSecrets({ releases, services }) {
	const holders = releases.flatMap((release) => holdersOfSecrets(release.stack));
	const mountsSecret = ({ Spec, tasks }) => [Spec.TaskTemplate, ...tasks.map((task) => task.Spec)].some(({ ContainerSpec }) => ContainerSpec?.Secrets?.length);
	return [...services].flatMap(([name, service]) => holders.includes(name) || mountsSecret(service) ? [name] : []);
}
function keepSecretsOf({ releases, generated }, secrets) {
	for (const { stack } of releases) require_start.keepSecret(stack, secrets);
	for (const { length } of generated.values()) secrets.addGenerated(length);
}
Object.defineProperty(exports, "holdersOfSecrets", {
	enumerable: true,
	get: function() {
		return holdersOfSecrets;
	}
});
Object.defineProperty(exports, "keepSecretsOf", {
	enumerable: true,
	get: function() {
		return keepSecretsOf;
	}
});
Object.defineProperty(exports, "servicesWithSecrets", {
	enumerable: true,
	get: function() {
		return servicesWithSecrets;
	}
});
