// The names in the dictionaries of NetLogo 6.0.2 and 7.0.

const words = (text) => text.trim().split(/\s+/);

export const PRIMITIVES = words(`
!= * + - / < <= = > >= ^ __set-line-thickness abs acos all? and any? approximate-hsb approximate-rgb asin ask
ask-concurrent at-points atan auto-plot-off auto-plot-on auto-plot-x-off auto-plot-x-on auto-plot-y-off auto-plot-y-on
autoplot? autoplotx? autoploty? back base-colors beep behaviorspace-experiment-name behaviorspace-run-number bf bk bl
both-ends but-first but-last butfirst butlast ca can-move? carefully cd ceiling clear-all clear-all-plots clear-drawing
clear-globals clear-links clear-output clear-patches clear-plot clear-ticks clear-turtles cos count cp create-link-from
create-link-to create-link-with create-links-from create-links-to create-links-with create-ordered-turtles
create-temporary-plot-pen create-turtles cro crt ct date-and-time die diffuse diffuse4 display distance distancexy
downhill downhill4 dx dy empty? error error-message every exp export-all-plots export-interface export-output
export-plot export-view export-world extract-hsb extract-rgb face facexy fd file-at-end? file-close file-close-all
file-delete file-exists? file-flush file-open file-print file-read file-read-characters file-read-line file-show
file-type file-write filter first floor follow follow-me foreach forward fput hatch hide-link hide-turtle histogram home
home-directory hsb ht hubnet-broadcast hubnet-broadcast-clear-output hubnet-broadcast-message hubnet-clear-override
hubnet-clear-overrides hubnet-clients-list hubnet-enter-message? hubnet-exit-message? hubnet-fetch-message
hubnet-kick-all-clients hubnet-kick-client hubnet-message hubnet-message-source hubnet-message-tag
hubnet-message-waiting? hubnet-reset hubnet-reset-perspective hubnet-send hubnet-send-clear-output hubnet-send-follow
hubnet-send-message hubnet-send-override hubnet-send-watch if ifelse ifelse-value import-drawing import-pcolors
import-pcolors-rgb import-world in-cone in-link-from in-link-neighbor? in-link-neighbors in-radius insert-item inspect
int is-agent? is-agentset? is-anonymous-command? is-anonymous-reporter? is-boolean? is-directed-link? is-link-set?
is-link? is-list? is-number? is-patch-set? is-patch? is-string? is-turtle-set? is-turtle? is-undirected-link? item jump
last layout-circle layout-radial layout-spring layout-tutte left length link link-heading link-length link-neighbor?
link-neighbors link-set link-shapes link-with links list ln log loop lput lt map max max-n-of max-one-of max-pxcor
max-pycor mean median member? min min-n-of min-one-of min-pxcor min-pycor mod modes mouse-down? mouse-inside? mouse-xcor
mouse-ycor move-to my-in-links my-links my-out-links myself n-of n-values neighbors neighbors4 netlogo-version
netlogo-web? new-seed no-display no-links no-patches no-turtles not of one-of or other other-end out-link-neighbor?
out-link-neighbors out-link-to output-print output-show output-type output-write patch patch-ahead patch-at
patch-at-heading-and-distance patch-here patch-left-and-ahead patch-right-and-ahead patch-set patch-size patches pd pe
pen-down pen-erase pen-up plot plot-name plot-pen-down plot-pen-exists? plot-pen-reset plot-pen-up plot-x-max plot-x-min
plot-y-max plot-y-min plotxy position precision print pu random random-exponential random-float random-gamma
random-normal random-poisson random-pxcor random-pycor random-seed random-xcor random-ycor range read-from-string reduce
remainder remove remove-duplicates remove-item repeat replace-item report reset-perspective reset-ticks reset-timer
resize-world reverse rgb ride ride-me right round rp rt run runresult scale-color se self sentence set-current-directory
set-current-plot set-current-plot-pen set-default-shape set-histogram-num-bars set-patch-size set-plot-background-color
set-plot-pen-color set-plot-pen-interval set-plot-pen-mode set-plot-x-range set-plot-y-range set-topology setup-plots
setxy shade-of? shapes show show-link show-turtle shuffle sin sort sort-by sort-on sprout sqrt st stamp stamp-erase
standard-deviation stop stop-inspecting stop-inspecting-dead-agents subject sublist substring subtract-headings sum tan
tick tick-advance ticks tie timer towards towardsxy turtle turtle-set turtles turtles-at turtles-here turtles-on type
untie up-to-n-of update-plots uphill uphill4 user-directory user-file user-input user-message user-new-file user-one-of
user-yes-or-no? variance wait watch watch-me while who-are-not with with-local-randomness with-max with-min
without-interruption word world-height world-width wrap-color write xor
`);

/** The entries that are patterns, spelt for the breeds `owls`, `roads` (directed) and `bonds` (undirected). */
export const BREED_PRIMITIVES = words(`
create-owls create-ordered-owls hatch-owls sprout-owls owls owl owls-at owls-here owls-on is-owl? roads road is-road?
create-road-to create-roads-to create-road-from create-roads-from create-bond-with create-bonds-with in-road-neighbor?
in-road-neighbors in-road-from out-road-neighbor? out-road-neighbors out-road-to my-roads my-in-roads my-out-roads
bond-neighbor? bond-neighbors bond-with
`);

export const VARIABLES = {
  turtle: words('breed color heading hidden? label label-color pen-mode pen-size shape size who xcor ycor'),
  patch: words('pcolor plabel plabel-color pxcor pycor'),
  link: words('breed color end1 end2 hidden? label label-color shape thickness tie-mode'),
};

export const CONSTANTS = words(`
e pi true false nobody black gray white red orange brown yellow green lime turquoise cyan sky blue violet magenta pink
`);
