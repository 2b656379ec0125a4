<div id="a" class="card">
  <h1>Hello</h1>
</div>
