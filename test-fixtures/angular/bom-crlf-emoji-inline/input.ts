@Component({ template: `<i>é</i>
😀漢字 <b title="😀"></b> <u></u>
	<s></s>` }) class A {}