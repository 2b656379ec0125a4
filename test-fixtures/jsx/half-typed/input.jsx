export const a = <div>
	<p title="漢字" class=></p>
</div>;
