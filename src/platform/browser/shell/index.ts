export { notify, stayAwake } from './awake';
export { wakingClock } from './clock';
export { loginToken } from './login-token';
export { loadPicturesWith, usePicture } from './picture';
export { radioFailure, shellProblem } from './problems';
export { planReminders } from './reminders';
export { saveServerOrigin, serverOrigin } from './server';
export { phoneSwitch } from './switch';
export { routeToServer } from './transport';
