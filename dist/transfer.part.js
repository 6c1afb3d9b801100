"use strict";
const require_start = require("./start.part.js");
const require_sending = require("./sending.part.js");
const require_engine = require("./engine.part.js");
const require_archive = require("./archive.part.js");
const require_reach = require("./reach.part.js");
const require_maker = require("./maker.part.js");
const require_live = require("./live.part.js");
const require_carry_out = require("./carry-out.part.js");
const hostConfig = {
	SecurityOpt: ["label=disable"],
	Mounts: [{
		Type: "bind",
		Source: "/var/run/docker.sock",
		Target: "/run/docker.sock"
	}, {
		Type: "volume",
		Target: "/image"
	}]
};
const FETCH = `
  set -e
  cd /image
  printf 'GET /images/%s/get HTTP/1.0\\r\\n\\r\\n' "$1" | socat -b 262144 -,ignoreeof UNIX-CONNECT:/run/docker.sock | {
    while read -r header && [ \${#header} -gt 1 ]; do :; done
    tar -xo
    cat >/dev/null
  }
  cat manifest.json`;
const DELIVER = `
  set -e
  cd /image
  own=$(mktemp -d -p /dev/shm)
  for key in client server; do read -r line; echo "$line" | base64 -d >"$own/$key"; done
  address=$1
  shift
  printf '%s\\n' "$@" - >"$own/shared"
  set -- $(find * ! -type d | grep -vxFf "$own/shared")
  {
    printf 'POST ${require_maker.LOAD_PATH} HTTP/1.0\\r\\nContent-Length: %s\\r\\n\\r\\n' $(tar -c "$@" | wc -c)
    tar -c "$@"
  } | socat -b 262144 -,ignoreeof "OPENSSL:$address,cert=$own/client,cafile=$own/server,commonname=${require_reach.SERVER_NAME}"`;
function withCourier(swarm, request, work) {
	const { manager, image, helperImage, tunnels, signal } = request;
	const [first, ...others] = new Set(tunnels.map(({ network }) => network));
	const spec = {
		image: helperImage,
		hostConfig: {
			...hostConfig,
			NetworkMode: first
		},
		signal
	};
	return require_reach.withHelper(swarm, manager, spec, async (Container, lost) => {
		const script = (words, input = "") => runScript(manager, Container, words, input, AbortSignal.any([signal, lost]));
		const [saved] = await Promise.all([script([
			FETCH,
			"imka-fetch",
			image
		]), ...others.map((network) => manager.engine.post(`/networks/${network}/connect`, { Container }))]);
		const layers = JSON.parse(saved)[0]?.Layers ?? [];
		await work(async ({ name, tunnel }, shared) => {
			if (!tunnel) throw new Error(`${name} is not behind a tunnel`);
			const { address, client, serverCert } = tunnel;
			const unneeded = layers.slice(0, shared).filter((layer) => !layers.includes(layer, shared));
			const keys = [client.key + client.cert, serverCert].map((pem) => `${btoa(pem)}\n`).join("");
			require_maker.checkLoaded(await script([
				DELIVER,
				"imka-deliver",
				address,
				...unneeded
			], keys));
		});
	});
}
async function runScript(node, helper, words, input, signal) {
	const exec = await require_reach.startExec(node, helper, {
		Cmd: [
			"sh",
			"-c",
			...words
		],
		AttachStdin: true
	}, signal);
	try {
		exec.input.end(input);
		const said = {
			stdout: "",
			stderr: ""
		};
		for await (const { stream, data } of exec.output) said[stream] += data.toString();
		if (!await exec.exitCode() && said.stdout) return said.stdout;
		throw new require_start.ImkaError(said.stderr.trim().split("\n").at(-1) || "the helper has ended");
	} finally {
		exec.close();
	}
}
const WORTH_A_COURIER = 16 * 1024 ** 2;
const TRIES = 4;
const RETRY_AFTER = 1e3;
var Transfer = class {
	shipment;
	target;
	supply;
	constructor(shipment, target, supply) {
		this.shipment = shipment;
		this.target = target;
		this.supply = supply;
	}
	async run() {
		const { image, source, nodes } = this.shipment;
		const others = await Promise.all(nodes.filter(({ ID }) => ID !== source.nodeId).map(({ ID }) => this.reach(ID)));
		if (others.length < nodes.length) await require_maker.tagImage(source.at, source.name, image);
		const behindTunnels = others.filter(({ at }) => at.tunnel);
		const manager = await this.managerIfOfUse(behindTunnels);
		const direct = others.filter(({ id, at }) => !manager || id !== manager.id && !at.tunnel);
		await require_carry_out.allToTheEnd([...direct.map((receiver) => this.sendTo(receiver)), manager && this.sendThrough(manager, behindTunnels)]);
		for (const { ID } of nodes) this.supply.stocks.add(ID, image, require_maker.layersOf(source.image));
	}
	async managerIfOfUse(behindTunnels) {
		const { source, nodes } = this.shipment;
		const { swarm } = this.target;
		if (behindTunnels.length === 0) return void 0;
		const manager = await this.reach((await swarm.ready).Swarm?.NodeID ?? "");
		const isReceiver = nodes.some(({ ID }) => ID === manager.id);
		if (!isReceiver) {
			const platform = require_sending.platformOfNode(await swarm.engine.get(`/nodes/${manager.id}`));
			if (nodes.some((node) => require_sending.platformOfNode(node) !== platform)) return void 0;
		}
		const copy = await this.supply.copyOf(source);
		const isSource = source.nodeId === manager.id;
		if (isSource && !await copy.comesInParts()) return manager;
		const bytesFor = async (receiver) => copy.bytesAbove(await this.sharedBy(receiver));
		const [detour, ...toOthers] = await Promise.all([isReceiver || isSource ? 0 : bytesFor(manager), ...behindTunnels.map(bytesFor)]);
		return toOthers.reduce((sum, size) => sum + size, 0) - detour > WORTH_A_COURIER ? manager : void 0;
	}
	async sendThrough(by, others) {
		const { image, source } = this.shipment;
		const { swarm, signal, context } = this.target;
		const { at: manager } = by;
		if (source.nodeId === by.id) await require_maker.tagImage(manager, source.name, image);
		else if (!await require_maker.findImage(manager, image)) await this.sendTo(by);
		const left = new Set(others);
		const request = {
			manager,
			image,
			tunnels: others.flatMap(({ at }) => at.tunnel ?? []),
			helperImage: await this.supply.engines.helperImage(),
			signal
		};
		const deliverAll = (deliver) => others.map(async (receiver) => {
			this.tell(receiver, await this.deliverTo(receiver, deliver), `from ${manager.name}`);
			left.delete(receiver);
		});
		try {
			await withCourier(swarm, request, async (deliver) => void await require_carry_out.allToTheEnd(deliverAll(deliver)));
		} catch (error) {
			if (!(error instanceof require_start.ImkaError) || signal.aborted) throw error;
			context.reporter.info(`${manager.name} could not pass the image on, so it is sent from here: ${error.message}`);
			await require_carry_out.allToTheEnd([...left].map((receiver) => this.sendTo(receiver)));
		}
	}
	async deliverTo(receiver, deliver) {
		const { at } = receiver;
		const shared = await this.sharedBy(receiver);
		try {
			await deliver(at, shared);
			if (shared > 0) await require_maker.checkWhole(at, this.shipment.image);
			return shared;
		} catch (error) {
			if (!(error instanceof require_engine.Refusal) || shared === 0) throw error;
			await require_maker.removeImage(at, this.shipment.image);
			await deliver(at, 0);
			return 0;
		}
	}
	async sendTo(receiver) {
		const { image, services, source } = this.shipment;
		const { signal, context } = this.target;
		const { at } = receiver;
		const copy = await this.supply.copyOf(source);
		for (let tries = 1, shared = await this.sharedBy(receiver);; tries++) try {
			const archive = await copy.without(shared);
			const size = require_archive.bytesAbove(archive, shared);
			await require_maker.loadImage(at, require_archive.packImage(archive, image, shared, !at.transport.local), size, signal);
			if (shared > 0) await require_maker.checkWhole(at, image);
			return this.tell(receiver, shared, `with ${require_start.formatBytes(size)}`);
		} catch (error) {
			if (!(error instanceof require_start.ImkaError) || signal.aborted) throw error;
			const wasRefused = error instanceof require_engine.Refusal;
			if (wasRefused) await require_maker.removeImage(at, image);
			if (tries === TRIES || wasRefused && shared === 0) {
				const hint = wasRefused ? "check the free space on that node" : error.hint;
				throw new require_start.ImkaError(`${services.join(", ")}: cannot send the image to ${at.name}: ${error.message}`, { hint });
			}
			if (wasRefused) shared = 0;
			context.reporter.info(`Sending to ${at.name} again: ${error.message}`);
			await require_live.pause(RETRY_AFTER * tries, signal);
		}
	}
	async reach(id) {
		return {
			id,
			at: await this.supply.engines.of(id)
		};
	}
	sharedBy({ id }) {
		const { image, source } = this.shipment;
		return this.supply.stocks.sharedBy(id, image, require_maker.layersOf(source.image));
	}
	tell({ at }, shared, how) {
		const { services, source } = this.shipment;
		const { length } = require_maker.layersOf(source.image);
		const part = `${length - shared} of ${require_start.count(length, "layer")}`;
		this.target.context.reporter.info(`${services.join(", ")}: sent ${part} to ${at.name}, ${how}`);
	}
};
exports.Transfer = Transfer;
