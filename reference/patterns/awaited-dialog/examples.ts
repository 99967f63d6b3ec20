export default import.meta.glob("./{demo,*.wrong,*.right}.tsx", { eager: true, import: "default" });
