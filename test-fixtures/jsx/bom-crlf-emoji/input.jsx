const a = <i>é</i>;
const b = ["😀漢字", <b title="😀" />];const c = " " + <u />;
	<s />