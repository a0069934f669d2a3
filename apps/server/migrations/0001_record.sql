CREATE TABLE "events" (
	"session_id" uuid NOT NULL,
	"position" integer NOT NULL,
	"time" timestamp with time zone NOT NULL,
	"tick" double precision,
	"type" text NOT NULL,
	"seat" integer,
	"sequence" integer,
	"tag" text,
	"data" json NOT NULL,
	CONSTRAINT "events_session_id_position_pk" PRIMARY KEY("session_id","position")
);
--> statement-breakpoint
CREATE TABLE "journal_chunks" (
	"session_id" uuid NOT NULL,
	"number" integer NOT NULL,
	"format" smallint NOT NULL,
	"time" timestamp with time zone NOT NULL,
	"content" "bytea" NOT NULL,
	CONSTRAINT "journal_chunks_session_id_number_pk" PRIMARY KEY("session_id","number")
);
--> statement-breakpoint
CREATE TABLE "seats" (
	"session_id" uuid NOT NULL,
	"number" integer NOT NULL,
	"name" text NOT NULL,
	"token_hash" text NOT NULL,
	"joined_at" timestamp with time zone NOT NULL,
	"left_at" timestamp with time zone,
	CONSTRAINT "seats_session_id_number_pk" PRIMARY KEY("session_id","number")
);
--> statement-breakpoint
ALTER TABLE "events" ADD CONSTRAINT "events_session_id_sessions_id_fk" FOREIGN KEY ("session_id") REFERENCES "public"."sessions"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "journal_chunks" ADD CONSTRAINT "journal_chunks_session_id_sessions_id_fk" FOREIGN KEY ("session_id") REFERENCES "public"."sessions"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "seats" ADD CONSTRAINT "seats_session_id_sessions_id_fk" FOREIGN KEY ("session_id") REFERENCES "public"."sessions"("id") ON DELETE cascade ON UPDATE no action;