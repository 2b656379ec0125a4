import { Component } from '@angular/core';

@Component({ selector: 'ui-card', templateUrl: './card.html' })
export class Card {}
