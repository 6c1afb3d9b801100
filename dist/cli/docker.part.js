"use strict";
const NAMESPACE_LABEL = "com.docker.stack.namespace";
function dataOf({ Spec }) {
	return Buffer.from(Spec.Data ?? "", "base64");
}
function milliseconds(nanoseconds = 0) {
	return nanoseconds / 1e6;
}
Object.defineProperty(exports, "NAMESPACE_LABEL", {
	enumerable: true,
	get: function() {
		return NAMESPACE_LABEL;
	}
});
Object.defineProperty(exports, "dataOf", {
	enumerable: true,
	get: function() {
		return dataOf;
	}
});
Object.defineProperty(exports, "milliseconds", {
	enumerable: true,
	get: function() {
		return milliseconds;
	}
});
