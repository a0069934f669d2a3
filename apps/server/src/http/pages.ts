import { fastifyStatic } from '@fastify/static';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { installedPath } from '../installation.ts';

const studentApp = installedPath('apps', 'client', 'dist');
const teacherApp = installedPath('apps', 'teacher', 'dist');

/** A page is fetched afresh each time. What it loads has its content's hash in its name, and is kept for good. */
function sendPage(reply: FastifyReply, app: string): FastifyReply {
  return reply.header('cache-control', 'no-cache').sendFile('index.html', app, { cacheControl: false });
}

export const sendStudentPage = (reply: FastifyReply): FastifyReply => sendPage(reply, studentApp);
export const sendTeacherPage = (reply: FastifyReply): FastifyReply => sendPage(reply, teacherApp);

/** Serves the two built apps: the student's at `/` and `/join/CODE`, and the teacher's under `/teach/`. */
export async function pageRoutes(app: FastifyInstance): Promise<void> {
  const assets = { preCompressed: true, index: false, immutable: true, maxAge: '1y', suppressWarning: true } as const;
  await app.register(fastifyStatic, { ...assets, root: `${studentApp}/assets`, prefix: '/assets/' });
  await app.register(fastifyStatic, {
    ...assets,
    root: `${teacherApp}/assets`,
    prefix: '/teach/assets/',
    decorateReply: false,
  });
  for (const path of ['/', '/join', '/join/*']) app.get(path, (_, reply) => sendStudentPage(reply));
  app.get('/teach', (_, reply) => reply.redirect('/teach/'));
  app.get('/teach/*', (_, reply) => sendTeacherPage(reply));
}
