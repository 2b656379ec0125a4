const text = '<div>not a tag</div>'; // <span>
export const a = < div>spaced</ div>;
export const b = </* why */p>commented</p>;
export const c = <hr // line comment
/>;
export const d = <br {...(props) /* } */ } /* tail */ />;
export const e = <img
	alt="a > b"
	{...props // }
	}
/>;
export const f = <use xlink:href="#icon" />;
