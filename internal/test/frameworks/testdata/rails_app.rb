# frozen_string_literal: true

# Signs in as Devise does, by hashing again with the stored salt: SCHEMA EMAIL PASSWORD.

require 'bcrypt'
require 'pg'

schema, email, password = ARGV
db = PG.connect
db.exec("SET search_path = #{db.quote_ident(schema)}")
hash, role = db.exec_params(
  'SELECT encrypted_password, name FROM users JOIN tenantd_roles r ON r.id = tenantd_role_id WHERE email = $1', [email]
).values.first

valid = !hash.empty? && BCrypt::Engine.hash_secret(password, BCrypt::Password.new(hash).salt) == hash
puts valid ? role : 'refused'
