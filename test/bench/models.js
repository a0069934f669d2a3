// The models that the engine's benchmark runs. Each `setup` takes a number of agents, and keeps their density.

const SQUARE_WORLD = `
  to make-room [patch-count]
    clear-all
    let side round sqrt patch-count
    resize-world 0 side - 1 0 side - 1
  end`;

export const SCALING = {
  'Flock (in-radius)': {
    code: `
      to setup [n] make-room n * 12 create-turtles n [ setxy random-xcor random-ycor ] reset-ticks end
      to go
        ask turtles [
          let near other turtles in-radius 4
          if any? near [ right 0.05 * subtract-headings [heading] of min-one-of near [distance myself] heading ]
          forward 1
        ]
        tick
      end
      ${SQUARE_WORLD}`,
  },
  'Grazing (births and deaths)': {
    code: `
      turtles-own [food] patches-own [regrowth]
      to setup [n] make-room n * 8 create-turtles n [ setxy random-xcor random-ycor set food random 10 ] reset-ticks end
      to go
        ask turtles [
          right random 90 - 45 forward 1
          set food food - 1
          if regrowth = 0 [ set food food + 3 set regrowth 16 ]
          if food > 20 [ set food 10 hatch 1 ]
          if food < 0 [ die ]
        ]
        ask patches [ if regrowth > 0 [ set regrowth regrowth - 1 ] ]
        tick
      end
      ${SQUARE_WORLD}`,
  },
  'Rumour (links)': {
    code: `
      turtles-own [knows?]
      to setup [n]
        make-room n
        create-turtles n [ setxy random-xcor random-ycor set knows? random 10 = 0 ]
        ask turtles [ create-links-with up-to-n-of 3 other turtles in-radius 2 ]
        reset-ticks
      end
      to go
        ask turtles with [knows?] [
          ask link-neighbors with [not knows?] [ if random-float 1 < 0.05 [ set knows? true ] ]
          if random-float 1 < 0.1 [ set knows? false ]
        ]
        tick
      end
      ${SQUARE_WORLD}`,
  },
};

export const MEMORY = {
  'A million turtles': {
    code: 'turtles-own [energy age]',
    commands:
      'create-turtles 1000000 [ setxy random-xcor random-ycor set energy random-float 1 ] ask turtles [ forward 1 ]',
  },
  'A million patches': {
    code: 'patches-own [heat alive]',
    commands:
      'resize-world 0 999 0 999 ask patches [ set heat random-float 1 ] diffuse heat 0.5 ' +
      'ask patches [ set alive count neighbors with [heat > 0.5] ]',
  },
};

export const LISTS = `
  to-report by-lput [n] let items [] repeat n [ set items lput 1 items ] report items end
  to-report by-fput [n] let items [] repeat n [ set items fput 1 items ] report items end
  to walk [items] while [not empty? items] [ set items but-first items ] end`;

export function modelFile(code) {
  const view = '<view x="0" y="0" width="400" height="400" minPxcor="-50" maxPxcor="50" minPycor="-50" maxPycor="50"';
  const widgets = `<widgets>${view} wrappingAllowedX="true" wrappingAllowedY="true" patchSize="4"></view></widgets>`;
  return `<model version="NetLogo 7.0.0"><code><![CDATA[${code}]]></code>${widgets}</model>`;
}
