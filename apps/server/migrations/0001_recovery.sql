CREATE TABLE "checkpoints" (
	"session_id" uuid NOT NULL,
	"next_chunk" integer NOT NULL,
	"format" smallint NOT NULL,
	"content" "bytea" NOT NULL,
	CONSTRAINT "checkpoints_session_id_next_chunk_pk" PRIMARY KEY("session_id","next_chunk")
);
--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "put_away_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "failure" text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "settings" json DEFAULT '{"format":1}'::json NOT NULL;--> statement-breakpoint
ALTER TABLE "seats" ADD COLUMN "details" json;--> statement-breakpoint
ALTER TABLE "checkpoints" ADD CONSTRAINT "checkpoints_session_id_sessions_id_fk" FOREIGN KEY ("session_id") REFERENCES "public"."sessions"("id") ON DELETE cascade ON UPDATE no action;