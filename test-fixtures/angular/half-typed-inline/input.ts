@Component({ template: '<p>fine</p>' })
export class Fine {}

@Component({ template: `
  @if (on) { <p>` })
export class Open {}
