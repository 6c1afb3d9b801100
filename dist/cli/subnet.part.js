"use strict";
let node_net = require("node:net");
function parseSubnet(text) {
	const [, address = "", bits] = /^([\da-f.:]+)\/(0|[1-9]\d*)$/i.exec(text) ?? [];
	const family = familyOf(address);
	return family && Number(bits) <= longestPrefix[family] ? {
		address,
		bits: Number(bits),
		family
	} : void 0;
}
function isInRange(address, range) {
	const family = familyOf(address);
	const subnet = family && parseSubnet(range.includes("/") ? range : `${range}/${longestPrefix[family]}`);
	if (!family || subnet?.family !== family) return false;
	const list = new node_net.BlockList();
	list.addSubnet(subnet.address, subnet.bits, family);
	return list.check(address, family);
}
function sameSubnet(one, other) {
	const subnet = parseSubnet(one);
	return subnet !== void 0 && subnet.bits === parseSubnet(other)?.bits && isInRange(subnet.address, other);
}
const longestPrefix = {
	ipv4: 32,
	ipv6: 128
};
function familyOf(address) {
	const version = (0, node_net.isIP)(address);
	if (version === 0) return void 0;
	return version === 4 ? "ipv4" : "ipv6";
}
Object.defineProperty(exports, "isInRange", {
	enumerable: true,
	get: function() {
		return isInRange;
	}
});
Object.defineProperty(exports, "parseSubnet", {
	enumerable: true,
	get: function() {
		return parseSubnet;
	}
});
Object.defineProperty(exports, "sameSubnet", {
	enumerable: true,
	get: function() {
		return sameSubnet;
	}
});
