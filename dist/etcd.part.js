"use strict";
const require_start = require("./start.part.js");
const require_download = require("./download.part.js");
function isEtcdAddress(text) {
	return text.startsWith("etcd+");
}
var EtcdKey = class {
	url;
	name;
	constructor(address, flag) {
		const text = address.slice(5);
		if (!/^etcd\+https?:\/\/[^/]+\/./.test(address) || !URL.canParse(text)) throw new require_start.ImkaError("not an etcd address", {
			place: { file: flag },
			hint: "write etcd+https://host:2379/key"
		});
		this.url = new URL(text);
		this.name = `etcd+${require_download.nameOf(this.url)}`;
	}
	async read(signal) {
		const place = { file: this.name };
		const { kvs } = await this.call("kv/range", {}, signal);
		if (!kvs?.[0]) throw new require_start.ImkaError("etcd has no such key", {
			place,
			hint: "apply the other stack with --export-to first"
		});
		try {
			return JSON.parse(Buffer.from(kvs[0].value ?? "", "base64").toString());
		} catch {
			throw new require_start.ImkaError("the key does not hold JSON", {
				place,
				hint: "name a key that --export-to has written"
			});
		}
	}
	async write(value, signal) {
		await this.call("kv/put", { value: Buffer.from(JSON.stringify(value)).toString("base64") }, signal);
	}
	async call(method, fields, signal) {
		const post = async (path, body, headers) => {
			const answer = await require_download.download(new URL(`/v3/${path}`, this.url.origin), {
				signal,
				body: JSON.stringify(body),
				headers
			});
			try {
				return JSON.parse(answer.toString());
			} catch {
				throw new require_start.ImkaError("the server does not answer as etcd 3 does", {
					place: { file: this.name },
					hint: "check the port"
				});
			}
		};
		const [name, password, key = ""] = [
			this.url.username,
			this.url.password,
			this.url.pathname
		].map(require_start.percentDecode);
		const login = name ? await post("auth/authenticate", {
			name,
			password
		}) : void 0;
		return post(method, {
			key: Buffer.from(key).toString("base64"),
			...fields
		}, login && { authorization: login.token });
	}
};
Object.defineProperty(exports, "EtcdKey", {
	enumerable: true,
	get: function() {
		return EtcdKey;
	}
});
Object.defineProperty(exports, "isEtcdAddress", {
	enumerable: true,
	get: function() {
		return isEtcdAddress;
	}
});
