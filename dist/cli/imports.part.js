"use strict";
const require_start = require("./start.part.js");
const require_etcd = require("./etcd.part.js");
const require_json = require("./json2.part.js");
const require_secret = require("./secret.part.js");
async function readImports(options, context, { hasSwarm, exportsOf, isGiven }) {
	const imports = new Map();
	for (const text of options.imports ?? []) {
		const [, name, from] = /^([\w-]+)=(.+)$/.exec(text) ?? [];
		if (!name || !from) throw new require_start.ImkaError("expected NAME=STACK", {
			place: { file: "--import" },
			hint: "write it like --import proxy=traefik-prod"
		});
		const listed = options.listing?.imports?.get(name);
		if (!listed && !hasSwarm && isGiven(name)) continue;
		const place = { file: `--import ${name}` };
		const fetch = async () => {
			if (listed) return listed.real;
			if (require_etcd.isEtcdAddress(from)) return new require_etcd.EtcdKey(from, place.file).read(context.signal);
			return exportsOf(from);
		};
		const exports = await fetch().catch((error) => {
			if (!(error instanceof require_start.ImkaError)) throw error;
			const offline = !hasSwarm && `with no swarm at hand, give the import as plain values: --set imports.${name}.KEY=...`;
			throw new require_start.ImkaError(error.message, {
				place: error.place ?? place,
				hint: [
					require_start.didYouMean(from, options.listing?.keys ?? []),
					error.hint,
					offline
				].filter(Boolean).join("\n")
			});
		});
		const origin = {
			place: () => place,
			verbatim: true
		};
		require_secret.setMember(imports, name, require_json.fromJson(exports, origin), origin);
	}
	return imports;
}
function publicImports(imports, { listing }, inputs) {
	const result = inputs.values(new Map([...imports].filter(([name]) => !listing?.imports?.has(String(name)))));
	for (const [name, exports] of listing?.imports ?? []) {
		const origin = {
			place: () => ({ file: `--import ${name}` }),
			verbatim: true
		};
		require_secret.setMember(result, name, require_json.fromJson(exports.public ?? {}, origin), origin);
	}
	return result;
}
exports.publicImports = publicImports;
exports.readImports = readImports;
