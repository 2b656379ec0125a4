<div><slot /></div>
